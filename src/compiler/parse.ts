// Reads the source of a regular expression, which is known to be valid. What it does not know becomes `unknown`.

export type Term =
  /** One character: a literal, an escape, a class or a dot. Or `$`, which is how a lookahead asks for a line's end. */
  | {kind: 'set'; source: string}
  | {kind: 'choice'; options: Term[][]}
  | {kind: 'repeat'; term: Term; min: number; max: number; isLazy: boolean}
  | {kind: 'lookahead'; term: Term; isNegated: boolean}
  | {kind: 'lineStart'}
  /** A lookbehind or a word boundary. It takes no text. */
  | {kind: 'assertion'}
  /** A back reference, or rare syntax. It may take any text. */
  | {kind: 'unknown'}

export const unknown: Term = {kind: 'unknown'}
const lineEnd: Term = {kind: 'lookahead', term: {kind: 'set', source: '$'}, isNegated: false}

const groupOpener = /\((?:\?(?:<?[=!]|<[^>]*>|[^:]*:))?/
const characterClass = /\[(?:\\.|[^\\\]])*]/
const escapeSequence = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[pP]\{[\w=]+}|.)/
const quantifier = /(?:[*+?]|\{\d+(?:,\d*)?})\??/
const surrogatePair = /[\ud800-\udbff][\udc00-\udfff]/
const sources = [groupOpener, characterClass, escapeSequence, quantifier, surrogatePair].map(({source}) => source)

/** Cuts a source into its pieces, with `match`. */
export const piece = RegExp(`${sources.join('|')}|.`, 'gs')

/** Whether an escape stands for the sign after its backslash. */
export const isLiteralSign = (sign: string): boolean =>
  sign.toLowerCase() === sign.toUpperCase() && !'0123456789'.includes(sign)

/** Whether a piece is an escape for one character, or one of a class, whatever the flags. */
function isKnownEscape(source: string): boolean {
  if (source.length > 2) return /^\\(?:x|u(?![dD][89a-fA-F]))/.test(source)
  return source[0] === '\\' && ('dDsSwWtvf'.includes(source[1]) || isLiteralSign(source[1]))
}

export function parse(source: string, flags: string): Term {
  // Under this flag, classes nest and may hold strings.
  if (flags.includes('v')) return unknown
  const pieces = source.match(piece) ?? []
  let index = 0

  /** Reads up to the end of the group, and passes its `)`. */
  function readChoice(): Term {
    const options: Term[][] = [[]]
    let sequence = options[0]
    for (let next = pieces[index++]; next !== undefined && next !== ')'; next = pieces[index++]) {
      if (next === '|') {
        sequence = []
        options.push(sequence)
      } else if (isQuantifier(next)) sequence.push(repeated(sequence.pop() as Term, next))
      else sequence.push(next[0] === '(' ? readGroup(next) : atomOf(next, flags))
    }
    return {kind: 'choice', options}
  }

  function readGroup(opener: string): Term {
    const term = readChoice()
    if (opener === '(?=' || opener === '(?!') return {kind: 'lookahead', term, isNegated: opener === '(?!'}
    if (opener === '(?<=' || opener === '(?<!') return {kind: 'assertion'}
    const setsFlags = opener.length > 3 && opener.endsWith(':')
    return setsFlags ? unknown : term
  }

  return readChoice()
}

/** A brace alone is a literal. */
const isQuantifier = (text: string): boolean => '*+?'.includes(text[0]) || (text[0] === '{' && text.length > 1)

function repeated(term: Term, text: string): Term {
  // What is not known may be several characters, of which only the last is repeated.
  if (term === unknown) return unknown
  const isLazy = text.length > 1 && text.endsWith('?')
  if (text[0] !== '{')
    return {kind: 'repeat', term, min: text[0] === '+' ? 1 : 0, max: text[0] === '?' ? 1 : Infinity, isLazy}
  const [min, max = min] = text.slice(1, text.indexOf('}')).split(',')
  return {kind: 'repeat', term, min: Number(min), max: max ? Number(max) : Infinity, isLazy}
}

function atomOf(source: string, flags: string): Term {
  if (source === '^') return {kind: 'lineStart'}
  if (source === '$') return lineEnd
  if (source.length === 1 || source[0] === '[' || isKnownEscape(source)) return {kind: 'set', source}
  if (source === '\\b' || source === '\\B') return {kind: 'assertion'}
  return flags.includes('u') && /^\\p\{/i.test(source) ? {kind: 'set', source} : unknown
}

/** Whether a term is known to have a way of taking no text. */
export function canBeEmpty(term: Term): boolean {
  if (term.kind === 'choice') return term.options.some((sequence) => sequence.every(canBeEmpty))
  if (term.kind === 'repeat') return term.min === 0 || canBeEmpty(term.term)
  return term.kind !== 'set' && term.kind !== 'unknown'
}
