import {lineComment, type Rules, token, word} from '../../src/grammar/index.ts'
import {comments, doubleQuoted, operator} from './c-family.ts'

/** Where a mnemonic may stand: at the start of a line, or after a label or a prefix. */
export const statement = Symbol()

export const label = word('label function', {after: statement, before: ':'})

/** For assemblers in which a label needs no colon. */
export const firstColumnLabel = token('label function', /^[a-z_.@][\w.$@]*/i, {sets: statement})

/** Instruction sets run to thousands and macros add more, so a mnemonic is known by its place. */
export const mnemonic = word('instruction keyword', {after: statement})

export const prefix = word('instruction keyword', {oneOf: 'lock rep repe repne repnz repz', sets: statement})

export const register = (shape: RegExp) => word('register variable', {shape})

/** A radix is a prefix or a suffix: `0x1f`, `1fh`, `101b`. */
export const number = token('number', /0x[\da-f_.]+(?:p[-+]?\d+)?|\d\w*(?:\.\d*(?:e[-+]?\d+)?)?/i)

export const sigilNumber = token('number', /\$[\da-f]+\b|%[01]+\b/i)

export const marks = [token('punctuation', ':', {sets: statement}), token('punctuation', /[()[\]{},]/), operator]

export const symbolName = /[a-zA-Z_.$\x80-\uffff][\w.$\x80-\uffff]*/

/** The assemblers of MIPS and RISC-V, which differ only in their registers. A hash is never an immediate here. */
export function loadStore(registers: RegExp): Rules {
  return [
    comments,
    token('directive property', /^#(?:define|include|undef|ifn?def|if|elif|else|endif)\b/),
    lineComment('#'),
    doubleQuoted,
    token('char', /'\\?.'?/),
    label,
    token('label function', /\d+(?=:)/, {after: statement}),
    word('directive property', {after: statement, shape: /\.[\w.]+/}),
    word(null, {after: statement, before: '='}),
    mnemonic,
    register(registers),
    // A relocation such as `%hi(x)`, or else a macro's parameter.
    token('builtin', /%[a-z]\w*(?=\()/),
    token('variable', /[%\\][a-z]\w*/i),
    token('symbol', /@\w+/),
    number,
    token('punctuation', ';', {sets: statement}),
    marks
  ]
}
