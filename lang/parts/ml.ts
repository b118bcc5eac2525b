import {backslash, type Context, identifier, quoted, region, token, word} from '../../src/grammar/index.ts'

/** A prime may go on with a name, so no character starts there. */
export const primedName = identifier('', "'")

/** OCaml and F# read the strings in a comment, so one may hide its closing mark. */
export const commentedString = [token(null, /'\\?"'/), region(null, {open: '"', close: '"', escapes: backslash})]

export const string = quoted('"', {multiline: true})

export const character = token('char', /'(?:[^'\\]|\\(?:u\{\w*\}|\w+|\W))'/u)

/** Tried after a character, which starts alike. */
export const typeVariable = token('generic function', /'\w[\w']*/)

/** A point may end a number, unless it begins a range. */
export const number = token(
  'number',
  /0x[\da-f_]*(?:\.(?!\.)[\da-f_]*)?(?:p[+-]?\d)?\w*|\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:e[+-]?\d)?\w*/i
)

/** A module or a constructor. */
export const capitalized = word('class-name', {shape: /[A-Z][\w']*/})

export const operator = token('operator', /[-+*/=<>!&|^~?@$%][-+*/=<>!&|^~?@$%.:]*|:[:=>?]+/)
export const punctuation = token('punctuation', /[{}[\](),;:.#]/)

/** After `let` and its like. */
export const bound: Context = Symbol()

/** After `open` and its like. */
export const moduleName: Context = Symbol()

/** These go after the keywords, and before other names. */
export const boundNames = [
  word('definition', {after: bound, before: /[\w(?{~]|= *fun(?:ction)?\b/}),
  word('binding', {after: bound})
]
