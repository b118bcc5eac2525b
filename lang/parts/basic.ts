import {type Context, lineComment, operand, pattern, type Rules, token, word} from '../../src/grammar/index.ts'
import {member} from './context.ts'

/** In `PRINT#1` and `a!b` the character is something else. */
const typeCharacter = /(?<!\s)(?:[$%]|[!#&@](?![\w"]))/

/** A name with its type character, as in `LEFT$`. It comes before the keywords, since `NAME$` is none. */
export function typedName(type: 'function' | null, options?: Parameters<typeof word>[1]): Rules {
  const suffix: Context = Symbol()
  return [
    word(type, {before: typeCharacter, ...options, sets: suffix}),
    token(type, /[$%!#&@]/, {after: suffix, sets: operand})
  ]
}

export const apostropheComment = lineComment("'")

export const remark = token('comment', /rem(?![\w$%]).*/i, {notAfter: member})

/** A doubled quote reads as two strings, which merge. */
export const string = token('string', /"[^"]*"?/)

const based = /&(?:h[\da-f_]+|o?[0-7][0-7_]*|b[01_]+)/i
const decimal = /(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:[de][+-]?\d+)?/i

/** `&HFF`, `1.5D-3` and `10%`. */
export const number = [token('number', pattern`(?:${based}|${decimal})(?:[!#%&@]|(?:u?[ils]|[dfr])\b)?`)]

export const symbols = [
  token('operator', /[-+*/\\^&<=>]/),
  token('punctuation', /[(,:;{]/),
  token('punctuation', /[)}]/, {sets: operand}),
  token('punctuation', '.', {sets: member})
]

/** The keywords of structured BASIC. */
export const statements = `as byref byval call case const declare dim do double else elseif end erase error exit for
  function get gosub goto if integer is let long loop next on option redim resume return select shared single static
  step stop string sub then to until wend while`
