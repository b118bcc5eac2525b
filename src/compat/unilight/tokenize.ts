import {findPhrases, wordEnd} from './words.ts'

type Kind = 'comment' | 'keyword' | 'punctuation' | 'string'

interface Vocabulary {
  /** As they were given. */
  keywords: readonly string[]
  words: Set<string>
  /** The keywords that are not one word. */
  phrases: string[]
}

/** What an ASCII character can begin. Others are looked at with patterns. */
const [BLANK, WORD, OPENER, OTHER] = [0, 1, 2, 3]
const starts = /* @__PURE__ */ Uint8Array.from({length: 128}, (_, code) =>
  [/[\0- ]/, /[\w$]/, /[/#<"'`]/, /./].findIndex((pattern) => pattern.test(String.fromCharCode(code)))
)

const beyondAscii = /[^\0-\x7f]/

/** `#` and `*` also start emoji. */
const punctuation = /[!"#%-/:-@[-^`{-~](?!\ufe0f?\u20e3)/y

/** Four quotes in a row are no triple quote: in SQL and Pascal they are a string that holds one. */
const opener = /\/[/*]|#(?!\ufe0f?\u20e3)|<!--|"""(?!")|'''(?!')|["'`]/y

/** What ends each comment and string. A string's also finds its escapes, which start with a backslash. */
const closers: Record<string, RegExp> = {
  '//': /(?=[\r\n])/g,
  '#': /(?=[\r\n])/g,
  '/*': /\*\//g,
  '<!--': /-->/g,
  '"""': /\\.|"""/gs,
  "'''": /\\.|'''/gs,
  '"': /\\(?:\r\n|.)|"|(?=[\r\n])/gs,
  "'": /\\(?:\r\n|.)|'|(?=[\r\n])/gs,
  '`': /\\.|`/gs
}

/** Tells of each token in code of any language, in order. Keywords match in any letter case. */
export function tokenize(
  code: string,
  keywords: readonly string[],
  wantsPunctuation: boolean,
  emit: (kind: Kind, start: number, end: number) => void
): void {
  const text = foldCase(code)
  const {words, phrases} = vocabularyOf(keywords)
  const phraseEnds = phrases.length > 0 ? findPhrases(text, phrases) : undefined

  for (let start = 0, end = 0; start < text.length; start = end) {
    const begins = startAt(text, start)
    const open = begins === OPENER ? matchAt(opener, text, start) : ''
    const isString = open !== '' && '"\'`'.includes(open[0])
    let kind: Kind | undefined
    end = phraseEnds?.get(start) ?? start
    // A keyword may start as a comment or a string does, if it goes on: `#include`.
    if (end > start + (isString ? 1 : open.length)) kind = 'keyword'
    else if (open) {
      kind = isString ? 'string' : 'comment'
      end = closeEnd(closers[open], text, start + open.length)
    } else {
      end = begins === BLANK ? start : endOfWord(text, start)
      if (end > start) kind = words.has(text.slice(start, end)) ? 'keyword' : undefined
      else if (wantsPunctuation && begins !== BLANK && matchAt(punctuation, text, start)) kind = 'punctuation'
      end = Math.max(end, start + 1)
    }
    if (kind) emit(kind, start, end)
  }
}

function startAt(text: string, index: number): number {
  const code = text.charCodeAt(index)
  return code < starts.length ? starts[code] : OTHER
}

/** As `wordEnd`, which is asked only beyond ASCII. */
function endOfWord(text: string, start: number): number {
  let end = start
  while (end < text.length && startAt(text, end) === WORD) end++
  return end < text.length && text.charCodeAt(end) >= starts.length ? wordEnd(text, start) : end
}

/** A program gives the same keywords call after call, and sorting them takes longer than a line does. */
let last: Vocabulary | undefined

function vocabularyOf(keywords: readonly string[]): Vocabulary {
  if (last?.keywords.length === keywords.length && last.keywords.every((each, index) => each === keywords[index]))
    return last
  const tidied = keywords.map((keyword) => foldCase(keyword).trim().replace(/\s+/g, ' '))
  last = {keywords, words: new Set(tidied), phrases: tidied.filter((keyword) => wordEnd(keyword, 0) < keyword.length)}
  return last
}

function matchAt(pattern: RegExp, text: string, start: number): string {
  pattern.lastIndex = start
  return pattern.test(text) ? text.slice(start, pattern.lastIndex) : ''
}

/** Where a comment or a string ends. One that is left open takes the rest. */
function closeEnd(closer: RegExp, text: string, start: number): number {
  closer.lastIndex = start
  for (let match = closer.exec(text); match; match = closer.exec(text)) {
    if (match[0][0] !== '\\') return closer.lastIndex
  }
  return text.length
}

/** Gives every case of a letter one form, and keeps the text's length. */
function foldCase(text: string): string {
  if (!beyondAscii.test(text)) return text.toLowerCase()
  // Turkish İ would grow by a dot, and ı would pass through I to become another letter.
  return text.replace(/[A-Z]{1,64}|(?![İı])[^\0-\x7f\P{Cased}]/gu, (letters) => {
    // By way of the capital, σ and ς become one. That of ß is two letters.
    const folded = letters.toUpperCase().toLowerCase()
    return folded.length === letters.length ? folded : letters.toLowerCase()
  })
}
