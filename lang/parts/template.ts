import {
  type Context,
  type Pattern,
  pattern,
  quoted,
  type RegionOptions,
  type Rule,
  type Rules,
  region,
  token,
  word
} from '../../src/grammar/index.ts'
import markup from '../markup.ts'
import {member} from './context.ts'

export const delimiter = 'delimiter punctuation'

/** At the start of a tag: the next word names it. */
export const head: Context = Symbol()

/** After a pipe or its like: the next word names a filter. */
export const filter: Context = Symbol()

/** All that lies outside a template's tags is HTML, which goes on around them. */
export const page = {uses: [markup], embed: 'markup'}

export function tag(open: Pattern, close: Pattern, rules: Rules, options?: Partial<RegionOptions>): Rule {
  return region(null, {open, close, rules, marks: delimiter, ...options})
}

/** A tag that holds another language's code. */
export function scriptlet(open: Pattern, close: Pattern, embed: string, rules?: Rules): Rule {
  return tag(open, close, rules, {embed})
}

/** The tag puts a value into the page if this comes after its opening mark. */
export function outputsIf(before: RegExp, rule: Rule): Rules {
  return [{...rule, before, outputs: true}, rule]
}

/** The tag puts a value into the page unless this comes after its opening mark. */
export function outputsUnless(before: RegExp, rule: Rule): Rules {
  return [
    {...rule, before},
    {...rule, outputs: true}
  ]
}

/** After a brace: the end of a pair, an assignment, or one of these tags, which print nothing. */
export function silentTag(names: string): RegExp {
  return new RegExp(`(?<=/)|\\$\\w+\\s*=(?!=)|(?:${names.replace(/\s+/g, '|')})\\b`)
}

/**
 * Where a template becomes one program, a block comment runs on over the tags in it. These rules only keep `end` from
 * closing a tag there, and leave all text to the guest. `remark` begins a line comment.
 */
export function commentAcrossTags(open: RegExp, close: RegionOptions['close'], remark: string, end: Pattern): Rules {
  return [
    {...region(null, {open, close, closeAs: null, guest: 'continues'}), type: null},
    token(null, pattern`(["'\x60])(?:(?!\1|${end})\\?.)*\1?`),
    token(null, pattern`${remark}.*?(?=${end}|$)`)
  ]
}

/** A stretch that stays the guest's, marks and all. */
function passed(open: Pattern, close: Pattern, rules?: Rules): Rule {
  return token(null, open, {enter: {guest: 'continues', rules: [token(null, close, {leave: true}), rules]}})
}

/** Keeps a closing mark from ending embedded code inside a bracket, a string or what `literals` take. */
export function balanced(literals?: Rules): Rules {
  const rules: Rules = [
    literals,
    token(null, /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/),
    passed(/[([{]/, /[)\]}]/, () => rules)
  ]
  return rules
}

/** What else hides a bracket in Go and JavaScript. */
export const commentsAndBackticks = (): Rules => [token(null, /\/\/.*/), passed('/*', '*/'), passed('`', '`')]

/** It follows a blank, a bracket or a tag's mark, which it seldom does in a path or a regex. */
export const slashStar = /\/\*(?<![^\s#%;_{}(),=-]..)/

/** Between two tags that turn the template language off, the page goes on. Each has groups for mark, name and mark. */
export function verbatim(open: RegExp, close: RegionOptions['close'], nests?: Pattern): Rule {
  const marks = [delimiter, 'keyword', delimiter] as const
  return region(null, {open, close, nests, openAs: marks, closeAs: marks, guest: 'continues'})
}

export const tagName = word('keyword', {after: head})
export const filterName = word('function', {after: filter})
export const pipe = token('operator', /\|(?<!\|\|)(?!\|)/, {sets: filter})
export const range = token('operator', '..')

export const literals = [
  quoted('"', {multiline: true}),
  quoted("'", {multiline: true}),
  token('number', /0x[\da-f]+|\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?/i)
]

/** Operators go one character at a time, so that none runs into a closing mark. */
export const signs = [
  token('operator', /[-+*/%=<>!&|^~?]/),
  token('punctuation', '.', {sets: member}),
  token('punctuation', /[(),:;[\]{}]/)
]
