// Tells a comment's own signs from what it says, without knowing its language.
import type {Mark} from './marks.ts'

/** Signs, but no code that was commented out, as in `//}`, and no ellipsis. Or one of the words that open a comment. */
const opener = /^(?:(?!.*\.{3})[^\p{L}\p{N})\]}]+|[@^]?(?:btw|c|comment|dnl|nb\.|rem)[{(]?|\d{6}[*/])$/iu

/** Signs that say something, with no blank after the opener, as in `//=>`. */
const saysMore = /^(?:\/[/*]|#|--|;|%).*(?:[-=]>|[+?\x80-\uffff])/

/** A comment that ends with its line has no closer. */
const lineOpener = /^(?:\/\/+|#|--|;+)$/

/** Comments between two words or tags, as they read without their blanks. */
const wordPairs =
  /^(?:=begin=end|=pod=cut|#cs#ce|#rem#end|obtwtldr|\/\\|\{%-?(?:#|comment-?%\}\{%-?endcomment)-?%\}|`comment\(""\)`|(?:%?\*|rem);)$/i

/** In a diff, each line of a comment is a token of its own, and the first must keep its opener. */
const needsCloser = /^\/\*|[([{]|^<!--/

const mirrors: Record<string, string> = {')': '(', ']': '[', '}': '{', '>': '<'}

/** A closer answers its opener, as `*)` does `(*`. The brace of `// }` is text. Templates add a sign, as in `-%>`. */
function closes(first: string, last: string): boolean {
  const signs = last.replace(/^[-~](?=[%}].)/, '')
  return signs.length < 10 && [...signs].every((sign) => first.includes(mirrors[sign] ?? sign))
}

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? []

/** Whether a comment, or a line inside one, holds sound marks and says nothing more. */
export function saysNothingElse(comment: string, marks: readonly Mark[]): boolean {
  if (marks.length === 0 || !marks.every(({effect}) => effect)) return false
  const before = marks.flatMap(({start}, index) => wordsOf(comment.slice(marks[index - 1]?.end ?? 0, start)))
  const after = wordsOf(comment.slice(marks[marks.length - 1].end))
  const words = [...before, ...after]
  if (words.length === 0 || wordPairs.test(words.join(''))) return true
  const [first = ''] = before
  if (!opener.test(first) || saysMore.test(first)) return false
  const last = after.at(-1)
  const isClosed = last !== undefined && !lineOpener.test(first) && closes(first, last)
  if (!isClosed && /[\r\n]$/.test(comment) && needsCloser.test(first)) return false
  const inner = words.slice(1, isClosed ? -1 : undefined)
  // The opener may be repeated for each mark, and a star may start each line.
  return inner.every((word) => word === first || (word === '*' && comment.includes('\n')))
}
