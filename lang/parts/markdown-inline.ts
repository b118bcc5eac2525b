import {operand, pattern, type Rule, type Rules, region, type TokenType, token} from '../../src/grammar/index.ts'
import {entity} from './tags.ts'

/** A span ends at a run of as many backticks as began it. A run with no partner on its line is text. */
export const codeSpan = token('code keyword', /(`+)(?!`).{0,999}?[^`]\1(?!`)/)

/** Ends that many states before a line that is blank or begins another block. */
export function interruption(leave: number): Rule {
  return token(null, /^(?=[\s>]*(?:$|```|~~~|(?:#+|[*+-]|\d+[.)])\s))/, {leave})
}

/** A class of Unicode is slow to parse, so a pattern with one gets its `u` flag only when it is whole and needed. */
const alphanumeric = pattern`[\p{L}\p{N}]`
const unicode = (whole: RegExp) => new RegExp(whole, 'u')

/** Rules that are built when a state first has them. */
function deferred(build: () => Rules): Rules {
  let rules: Rules
  return () => (rules ??= build())
}

/** The text up to a closing mark. Escapes and code spans bind tighter, so a mark in them does not count. */
const reach = /(?:[^\\`]|\\.|`[^`]{0,99}`){1,300}?/

/** Text between two delimiter runs, which open if they are left-flanking and close if they are right-flanking. */
function emphasis(type: TokenType, mark: string, rules: Rules): Rule {
  const outside = pattern`(?<!${alphanumeric}${mark})`
  const ending = pattern`(?!${alphanumeric})`
  // Underscores never work inside a word. Other marks do, unless punctuation is on their inner side.
  const opening = mark[0] === '_' ? outside : pattern`${outside}|(?=${alphanumeric})`
  const closing = mark[0] === '_' ? ending : pattern`${ending}|(?<=${alphanumeric}${mark})`
  const close = pattern`${mark}(?<=\S${mark})${closing}`
  const open = unicode(pattern`${mark}${opening}(?!\s|${mark})(?=${reach}${close})`)
  const escapes = deferred(() => token('punctuation', unicode(close), {leave: true, sets: operand}))
  return region(type, {open, openAs: 'punctuation', line: true, escapes, rules})
}

export const linkTitle = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\((?:[^()\\]|\\.)*\)/

const bracketed = /\[(?:[^[\\\]]|\\.)*\]/

/** A link or an image. A label alone is text, since only the rest of the document tells whether it is defined. */
function link(rules: Rules): Rule {
  const destination = region('url', {
    open: '](',
    close: ')',
    openAs: 'bracket',
    closeAs: 'bracket',
    leave: true,
    line: true,
    escapes: [token(null, /\\.|<[^<>]*>/), token('string', pattern`(?<=\s)${linkTitle}`)],
    nests: '('
  })
  return region('url link-text', {
    open: pattern`(!)?(\[)(?=(?:[^[\\\]]|\\.|${bracketed}){0,999}\](?:\(|${bracketed}))`,
    openAs: ['operator', 'bracket'],
    line: true,
    rules: [
      destination,
      token(['bracket', 'variable', 'bracket'], /(\]\[)([^[\]]*)(\])/, {leave: true}),
      // Code in a link keeps the link's colour.
      {...codeSpan, type: null},
      rules,
      token(null, bracketed)
    ]
  })
}

export const autolink = token('url', /<(?:[a-z][a-z\d+.-]+:[^\s<>]*|[\w.+-]+@[\w.-]+)>/i)

/** An address with no brackets. Punctuation at its end belongs to the sentence. */
const bareAddresses = [/http(?<=\bhttp)s?:\/\//, /www(?<=\bwww)\./].map((start) =>
  token('url', pattern`${start}(?:[!*,.:;?_~]{0,3}[^\s!()*,.:;<?[\]_\x60|~])+`)
)

/** What a paragraph holds. `own` has a dialect's rules, for angle brackets and the like. */
export function inlines(own: Rules): Rules {
  const nested = () => rules
  const rules: Rules = [
    token('escape', /\\[!-/:-@[-`{-~]/),
    codeSpan,
    own,
    entity,
    token([null, 'variable', null], /(\[\^)([^\s[\]]+)(\])/, {within: 'url'}),
    link(nested),
    bareAddresses,
    deferred(() => [
      ['**', '__'].map((mark) => emphasis('bold', mark, nested)),
      ['*', '_'].map((mark) => emphasis('italic', mark, nested)),
      emphasis('strike deleted', '~~', nested)
    ]),
    token(null, /\*+|_+|`+/)
  ]
  return rules
}
