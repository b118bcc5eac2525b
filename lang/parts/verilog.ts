import {type Context, neutral, operand, token, word, words} from '../../src/grammar/index.ts'
import {comments, doubleQuoted, operator} from './c-family.ts'
import {call, upperCaseConstant} from './names.ts'

export const keywords = `always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config deassign
  default defparam design disable edge else end endcase endconfig endfunction endgenerate endmodule endprimitive
  endspecify endtable endtask event for force forever fork function generate genvar highz0 highz1 if ifnone incdir
  include initial instance integer join large liblist library localparam macromodule medium module nand
  negedge nmos nor noshowcancelled not notif0 notif1 or parameter pmos posedge primitive pull0 pull1 pulldown
  pullup pulsestyle_ondetect pulsestyle_onevent rcmos real realtime reg release repeat rnmos rpmos rtran rtranif0
  rtranif1 scalared showcancelled signed small specify specparam strong0 strong1 supply0 supply1 table task time tran
  tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned use uwire vectored wait wand weak0 weak1 while wire wor
  xnor xor`

/** After a dot that follows no name, as in `adder a (.sum(s))`. */
const port: Context = Symbol()

/** The rules of a dialect that reserves these words. */
export const verilog = (reserved: string) => [
  comments,
  doubleQuoted,
  // An escaped identifier holds any mark up to a blank.
  token(null, /\\\S+/),
  token('directive constant', /`\w+/),
  token('builtin property', /\$[\w$]+/),
  token('number', /'s?(?:h\s*[\da-fxz?_]+|[bod]\s*[\dxz?_]+)|'[01xz]\b/i),
  token('number', /\d\w*(?:\.\w+)?(?:(?<=e)[-+]\d+)?/i),
  word('keyword accessor', {oneOf: 'inout input output'}),
  words({keyword: reserved}),
  word('function argument', {after: port, before: '('}),
  call,
  upperCaseConstant,
  token('punctuation', '.', {after: neutral, sets: port}),
  token('punctuation', /[)\]]/, {sets: operand}),
  token('punctuation', /[([{},;.:]/),
  token('operator', /[#@]/),
  operator
]

export const name = /[a-zA-Z_][\w$]*/
