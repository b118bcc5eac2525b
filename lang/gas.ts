import {defineLanguage, neutral, operand, pattern, type Rules, type State, token, word} from '../src/grammar/index.ts'
import {label, marks, mnemonic, number, prefix, register, statement} from './parts/assembly.ts'
import {comments, doubleQuoted} from './parts/c-family.ts'

/** In a preprocessor macro, hashes quote and paste. */
const macro: State = {
  line: true,
  rules: [token('operator', /#+/), token(null, /\\$/, {joins: true, sets: statement}), () => rules]
}

/** What an at sign marks on the targets where it begins no comment: a type, a relocation, an alignment or a label. */
const annotation = /(?:function|object|(?:no|prog)bits|PLT|plt|GOT\w*|PAGE\w*|ha?|l)(?!\w| +\w)|\w+[:\]]/

/** A hash marks an immediate on ARM and others, but only where an operand may begin. An at sign is ARM's comment. */
const lineComments = [
  token('comment', /#.*/, {after: statement}),
  // What looked like an operand was the mnemonic, after a macro or a label, if just two operands follow.
  token('comment', /#(?![-$\w]+, ?[^\s,]+\s*(?:$|[;|/])).*/, {after: operand}),
  token('comment', pattern`@(?<!\S@)(?!${annotation}).*`, {after: [statement, operand]}),
  token('comment', /[#@](?:[\s#@].*|$)/),
  // Most other assemblers begin a comment so, and people call all of them `asm`. A separator has no blank before
  // it, or ends a macro's line.
  token('comment', /;(?<!\S;)(?! ?\\$).*/),
  // No operand is two words in a row.
  token('comment', /#\w+ +[a-z].*/i)
]

const takesNoOperand = `cbw cdq cdqe clc cld cli cltd cltq cmc cpuid cqo cqto cwd cwtl ebreak ecall endbr32 endbr64 eret
  hlt int3 iret iretq leave leavel leaveq lfence lodsb lodsl lodsq lodsw mfence movsb movsl movsq movsw mret nop pause
  popa popal popf popfl popfq pusha pushal pushf pushfl pushfq rdmsr rdtsc ret retl retq scasb sfence stc std sti stosb
  stosl stosq stosw syscall sysenter sysret ud2 vzeroupper wfe wfi wrmsr`

/** ARM's shifts and extensions, which an immediate follows with no comma. */
const shift = word(null, {shape: /ls[lr]|as[lr]|ror|m[su]l|[su]xt[bhwx]/i, sets: neutral})

const rules: Rules = [
  comments,
  token('directive property', /#\s*define\b/, {after: statement, enter: macro}),
  token('directive property', /#\s*(?:include|undef|ifn?def|elif|else|endif)\b|#if\b/, {after: statement}),
  lineComments,
  doubleQuoted,
  token('char', /'\\?.'?/),
  label,
  token('label function', /\d+(?=:)/, {after: statement}),
  prefix,
  word('directive property', {after: statement, shape: /\.\w+/}),
  word(null, {after: statement, before: '='}),
  word('instruction keyword', {oneOf: takesNoOperand, after: statement, sets: operand}),
  mnemonic,
  shift,
  token('register variable', /%[a-z]\w*/i),
  token('variable', /\\\w+/, {sets: neutral}),
  token('symbol', /@\w+/),
  register(/[rxw]\d\d?|[er](?:[a-d]x|[sd]i|[sbi]p)|sp|lr|pc|[xw]zr/),
  token('number', /[$#]-?\d\w*/),
  number,
  token('punctuation', ';', {sets: statement}),
  token('punctuation', /[)\]}]/, {sets: operand}),
  marks
]

export default defineLanguage({
  name: 'gas',
  aliases: ['asm', 'gnu-asm', 'unix-asm', 'unix-assembly'],
  files: ['*.s'],
  word: /[a-zA-Z_.\x80-\uffff][\w.$\x80-\uffff]*/,
  newline: statement,
  rules
})
