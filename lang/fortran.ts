import {
  type Context,
  defineLanguage,
  lineComment,
  neutral,
  operand,
  pattern,
  quoted,
  type Rule,
  type Rules,
  region,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {blockComment} from './parts/c-family.ts'
import {numberedCard} from './parts/cards.ts'
import {functionName, member} from './parts/context.ts'
import {declaredFunction} from './parts/names.ts'

/** After `&`, so the next line is in free form whatever it starts with. */
const continued: Context = Symbol()

/** Comments and blank lines may stand between a line and its continuation. */
const gap: State = {rules: [lineComment('!'), token(null, /(?=\S)/, {leave: true, sets: continued})]}

const keywords = `abstract all allocatable allocate assign assignment associate asynchronous backspace bind block byte
  case change character class close codimension common complex concurrent contains contiguous continue critical cycle
  data deallocate default deferred dimension do double elemental else elseif elsewhere end endassociate endblock enddo
  endenum endfile endforall endif endinterface endmodule endprogram endselect endtype endwhere entry enum enumerator
  equivalence error event exit extends external final flush forall format generic go goto if images implicit import
  impure in include inout inquire integer intent interface intrinsic kind lock logical memory module namelist
  non_intrinsic non_overridable non_recursive none nopass null nullify only open operator optional out parameter pass
  pause pointer precision print private procedure program protected public pure rank read real recursive result return
  rewind save select sequence stop submodule sync target team then to type unlock use value volatile wait where while
  write`

/** Free form continues a string with `&`, and fixed form with a mark in column 6 of the next line. */
const strings = ["'", '"'].map((quote) => [
  token('string', pattern`${quote}${quote === '"' ? /[^"]*/ : /[^']*/}${quote}`),
  quoted(quote, {
    multiline: true,
    escapes: token(null, /&\s*$/, {enter: gap}),
    rules: token(null, /^(?! {5}[^\s0])/, {leave: true})
  })
])

const joinedLine = token(null, /\\$/, {joins: true})

/** A preprocessor's line has C's comments, and goes on after a backslash. */
function directive(name: RegExp, rules?: Rules): Rule {
  return token('directive keyword', pattern`#(?<=^\s*#):?\s*${name}`, {
    enter: {line: true, rules: [blockComment, joinedLine, rules, () => code]}
  })
}

/** In a condition, `!` negates wherever it can. */
const condition = [
  token('operator', /!=|&&|\|\|/),
  token('operator', '!', {notAfter: operand}),
  token('punctuation', ')', {sets: operand})
]

const directives = [
  directive(/(?:el)?if\b/, condition),
  directive(/(?:error|warning)\b/, token(null, /.+/)),
  directive(/\w+/, token('operator', /!(?==|defined\b)/))
]

const code: Rules = [
  lineComment('!'),
  token('punctuation', /^ {5}[^\s!#0a-z]|^ {5}[a-z](?= {2})/i),
  directives,
  token('number', /[boz](?:'[\da-f]+'|"[\da-f]+")/i),
  strings,
  token('number', /\d+(?:\.(?![a-z]{2,}\.)\d*)?(?:[deq][+-]?\d+)?(?:_\w+)?/i),
  token('number', /\.\d+(?:[deq][+-]?\d+)?(?:_\w+)?/i),
  token('boolean', /\.(?:true|false)\.(?:_\w+)?/i),
  token('operator', /\.[a-z]+\./i),
  word('keyword', {oneOf: 'call endfunction endsubroutine function subroutine', before: /(?!=)/, sets: functionName}),
  declaredFunction,
  // No word is reserved, so one that is assigned to is a variable.
  words({keyword: keywords}, {notAfter: member, before: /(?![=%])/}),
  token('operator', '%', {sets: member}),
  region(null, {open: '::', openAs: 'operator', line: true, rules: [word(null, {before: /[,!]|$/}), () => code]}),
  token('operator', /[-+*/<=>]+/),
  token('punctuation', '&', {enter: gap}),
  token('punctuation', /[(),:;[\]]/)
]

/** `5HIT'S ` is a string of five characters. */
const hollerith = region('string', {
  open: /([1-9]\d?)H/,
  after: neutral,
  line: true,
  close: (length) => new RegExp(`.{${length}}`)
})

/** Once a comment has shown the form to be fixed, column 1 alone decides, until a statement starts there. */
const fixedForm: State = {
  newline: neutral,
  rules: [
    token('comment', /^[c*].*/i),
    token(null, /^(?=[abe-z])/i, {leave: true}),
    token('punctuation', /^ {5}!/),
    numberedCard(code),
    hollerith,
    code
  ]
}

const statementWord = /(?:all|ase|haracter|lass|lose|ommon|omplex|ontains|ontinue|ritical|ycle)\b/
const rareStatement = /(?:hange +team *\(|o(?:dimension|ntiguous) *::)/
const construct = /:\s*(?:associate|block|critical|do|forall|if|select|where)\b/
const assigned = pattern`\w*\s*(?:[([][^=]*[)\]]\s*)?(?:=(?!=)|%\w|% +\w+ *[%(=]|&$|${construct})`

/** A comment of fixed form, unless the rest of the line after its `c` is one of these. */
function columnComment(statement: RegExp, leave: boolean): Rule {
  return token('comment', pattern`^(?:\*|${/c/i}(?!${statementWord}|${rareStatement}|${statement})).*`, {
    notAfter: continued,
    leave,
    enter: fixedForm
  })
}

/** Once a statement has begun before column 6, a line that starts with `c` is code if it can be. */
const freeForm: State = {newline: neutral, rules: [columnComment(/\w*\s*(?:[%&(:[]|=(?!=))/, true), code]}

export default defineLanguage({
  name: 'fortran',
  aliases: ['f', 'for', 'fortran-fixed-form', 'f03', 'f08', 'f18', 'f77', 'f90', 'f95', 'fortran-free-form'],
  files: ['*.f', '*.for', '*.ftn', '*.fpp', '*.f77', '*.f90', '*.f95', '*.f03', '*.f08'],
  ignoreCase: true,
  newline: neutral,
  rules: [
    columnComment(pattern`(?! {3})${assigned}`, false),
    token(null, /^(?= {0,4}[abe-z])/i, {enter: freeForm}),
    code
  ]
})
