// What the model sees of a text. Training reads through this too, so a change here needs a new model.

/** A feature is a hash of this many bits. With fewer, the model is smaller and takes more unknown words for known. */
export const FEATURE_BITS = 22

/** The most characters that are read, which bounds the time. */
const MAX_LENGTH = 3600

// A token is a word or a mark. A mark's shape is its character, and a word's is one of these.
const LETTER = 1
const LOWER = 2
const CAPITALIZED = 3
const UPPER = 4
const CAMEL = 5
const SNAKE = 6
const NUMBER = 7
const FOREIGN = 8
const LINE_END = 10

// Added to a shape: a line drawn with one mark, and what stands before the token.
const RULE = 128
const AFTER_SPACE = 256
const AFTER_TAB = 512
const bare = (shape: number): number => shape & (AFTER_SPACE - 1)

interface Token {
  shape: number
  /** A hash of the text. All numbers have one, and so do all words beyond ASCII. */
  text: number
  /** Hashes of the first and last parts of a name such as `NSString` or `size_t`, or else 0. */
  head: number
  tail: number
}

/** A bit for each feature that the text at hand has given. */
const seen = new Int32Array(2 ** FEATURE_BITS / 32)

/** The hashes of a text's words, of runs of up to four shapes, and of how its lines begin and end. Each comes once. */
export function featuresOf(text: string): number[] {
  // Code that was copied from a page often has no-break spaces.
  const tokens = tokensOf(excerptOf(text).replaceAll('\r', '\n').replaceAll('\uFEFF', '').replaceAll('\u00A0', ' '))
  const features: number[] = []
  function add(kind: number, a: number, b = 0): void {
    const feature = mix(mix(mix(kind, a), b), 0) >>> (32 - FEATURE_BITS)
    const bit = 1 << (feature & 31)
    if ((seen[feature >> 5] & bit) === 0) features.push(feature)
    seen[feature >> 5] |= bit
  }

  let previous = lineEnd
  let secondShape = 0
  let thirdShape = 0
  let first = lineEnd
  for (const token of tokens) {
    const {shape, text} = token
    const pair = mix(previous.shape, shape)
    add(1, bare(previous.shape), shape)
    add(2, bare(secondShape), pair)
    add(3, mix(bare(thirdShape), secondShape), pair)
    if (isWord(previous)) add(4, previous.text, shape)
    if (token !== lineEnd) add(5, text)
    if (isWord(token)) {
      add(6, previous.shape, text + Number(shape > AFTER_SPACE))
      if (isWord(previous)) add(7, previous.text, text)
      if (token.head) add(8, token.head)
      if (token.tail) add(9, token.tail)
    }
    if (previous === lineEnd) {
      add(10, first.text, text)
      first = token
    } else if (token === lineEnd) {
      add(11, first.text, bare(previous.shape))
      add(12, first.shape, bare(previous.shape))
    } else if (!isWord(token)) add(13, first.text, shape)
    thirdShape = secondShape
    secondShape = previous.shape
    previous = token
  }
  for (const feature of features) seen[feature >> 5] = 0
  return features
}

/** A long text gives its start, its middle and its end, since it may open with a licence or a page of imports. */
function excerptOf(text: string): string {
  if (text.length <= MAX_LENGTH) return text
  const length = MAX_LENGTH / 3
  const middle = (text.length - length) >> 1
  const fromLineStart = (part: string) => part.slice(part.indexOf('\n') + 1)
  const toLineEnd = (part: string) => part.slice(0, part.lastIndexOf('\n') + 1 || undefined)
  return (
    toLineEnd(text.slice(0, length)) +
    toLineEnd(fromLineStart(text.slice(middle, middle + length))) +
    fromLineStart(text.slice(-length))
  )
}

const lineEnd: Token = {shape: LINE_END, text: LINE_END, head: 0, tail: 0}

/** Blank lines give none, and the last line is ended. */
function tokensOf(text: string): Token[] {
  const tokens: Token[] = []
  let space = 0
  for (let at = 0; at <= text.length; ) {
    const start = at++
    const code = start < text.length ? text.charCodeAt(start) : LINE_END
    if (isInWord(code)) {
      while (at < text.length && isInWord(text.charCodeAt(at))) at++
      tokens.push(wordAt(text, start, at, space))
    } else if (code > 32) {
      let end = at
      while (end < text.length && text.charCodeAt(end) === code) end++
      const shape = end - start < 4 ? code : code + RULE
      if (shape !== code) at = end
      tokens.push({shape: shape + space, text: shape, head: 0, tail: 0})
    } else if (code === LINE_END && (tokens.at(-1) ?? lineEnd) !== lineEnd) tokens.push(lineEnd)
    space = code === 32 ? AFTER_SPACE : code === 9 ? AFTER_TAB : 0
  }
  return tokens
}

function wordAt(source: string, start: number, end: number, space: number): Token {
  const initial = source.charCodeAt(start)
  let text = 0
  let head = 0
  let tail = 0
  let hasLower = false
  let shape = LOWER
  for (let at = start, last = 0; at < end; at++) {
    const code = source.charCodeAt(at)
    if (code > 127) return {shape: FOREIGN + space, text: FOREIGN, head: 0, tail: 0}
    const isHump = isUpper(code) && (!isUpper(last) || (at + 1 < end && isLower(source.charCodeAt(at + 1))))
    if (at > start && (isHump || code === 95)) {
      head ||= text
      tail = 0
      shape = Math.max(shape, isHump ? CAMEL : SNAKE)
    }
    text = mix(text, code)
    tail = mix(tail, code)
    hasLower ||= isLower(code)
    last = code
  }
  if (isDigit(initial)) return {shape: NUMBER + space, text: NUMBER, head: 0, tail: 0}
  if (end - start === 1) shape = LETTER
  else if (!hasLower) shape = UPPER
  else if (isUpper(initial)) shape = CAPITALIZED
  return {shape: shape + space, text, head, tail: head && tail}
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash + 1, 0x9e3779b1)
  return product ^ (product >>> 15) ^ value
}

const isWord = ({shape}: Token): boolean => bare(shape) < LINE_END
const isLower = (code: number): boolean => code >= 97 && code <= 122
const isUpper = (code: number): boolean => code >= 65 && code <= 90
const isDigit = (code: number): boolean => code >= 48 && code <= 57
const isInWord = (code: number): boolean => isLower(code) || isUpper(code) || isDigit(code) || code === 95 || code > 127
