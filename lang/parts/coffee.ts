import {backslash, operand, type Rules, region, token, word} from '../../src/grammar/index.ts'
import {member, typeName} from './context.ts'

/** The keywords that CoffeeScript and LiveScript share. */
export const sharedKeywords = `and await break by catch const continue debugger default delete do else export finally
  for if import in instanceof is isnt let loop not of or return switch then throw try typeof unless until var when while
  with yield`

/** Before a colon any word is a key, but `a::b` reaches into a prototype. */
export const key = word('property', {before: /:(?![:=])/})

export const typeKeywords = word('keyword', {oneOf: 'class extends implements new', notAfter: member, sets: typeName})

/** The name that a function is assigned to. */
export const assignedFunction = word('function', {before: /= *(?:\([^()]*\) *)?!?[-=~]{1,2}>/})

/** Every string may span lines. Those in double quotes interpolate. */
export function strings(interpolated: Rules): Rules {
  return ['"""', "'''", '"', "'"].map((quote) =>
    region('string', {open: quote, close: quote, escapes: backslash, rules: quote[0] === '"' ? interpolated : []})
  )
}

/** A regex over several lines, with comments and interpolation. */
export function blockRegex(mark: string, close: RegExp, interpolated: Rules): Rules {
  const comment = region('comment', {open: /(?<!\S)#/, close: new RegExp(`(?=${mark})`), line: true})
  return region('regex', {open: mark, close, escapes: backslash, rules: [interpolated, comment]})
}

const regexLiteral = {close: /\/\w*/, escapes: token(null, /\\.|\[(?:\\.|[^\\\]])*]?/), line: true, embed: 'regex'}

/** Calls need no parentheses, so `f /a/` passes a regex, where `a / b` and `a/b` divide. */
export const regex = [
  region('regex', {open: /\/(?=[^/]+\/)/, notAfter: operand, ...regexLiteral}),
  region('regex', {open: /\/(?<=(?:^|\s)\/)(?=[^\s=/][^/]*\/)/, ...regexLiteral})
]

export const punctuation = [
  token('operator', '::', {sets: member}),
  token('operator', /\.{2,3}/),
  token('operator arrow', /[-=]>(?![->])/),
  token('operator', /[-+*%=<>!&|^~?:]+/),
  token('operator', /\/\/?/),
  token('punctuation', /[{[(,;]/),
  token('punctuation', /[)\]}]/, {sets: operand}),
  token('punctuation', '.', {sets: member})
]
