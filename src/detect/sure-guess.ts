// When a guess is good enough to colour by. It imports no model, so only those who pass one pay for it.
import {typeError} from '../errors/type-error.ts'
import {confidenceOf, type LanguageGuess, usableOf} from './stand-ins.ts'

/** Ranks languages for a text, the best first, each with a confidence from 0 to 1, as `guessLanguage` does. */
export type Guess = (text: string, options: {among?: string[]}) => readonly LanguageGuess[]

/** What a block showed last. Its language is empty if it was plain. */
export interface Shown {
  text: string
  language: string
}

export interface Choice {
  /** The text is known to be in one of these languages, or else plain. */
  among?: string[]
  /** Whether the caller can colour a language. The text may still be in one that it cannot. */
  has?: (language: string) => boolean
  /**
   * If the text has grown from this one, the answer changes only for a much surer one. Nothing tells when a text is
   * whole, so a host that gives this asks again without it once the text has stood for `PAUSE`.
   */
  shown?: Shown | undefined
}

/** The milliseconds after which a text counts as whole. */
export const PAUSE = 250

/** Wrong colours are worse than none, so a guess must be more likely right than wrong. */
const SURE = 0.5

/** What it takes to change the language of a growing text, whose first words fit many languages. */
const SURE_WHILE_GROWING = 0.8
const SHORTEST_WHILE_GROWING = 24

/** What a language needs before it gains by its rivals' absence, or Haskell would pass for a lone Python. */
const PLAUSIBLE = 0.1

export function checkGuess(guess: unknown): asserts guess is Guess | undefined {
  if (guess === undefined || typeof guess === 'function') return
  throw typeError('function', 'guess', guess, ': give `guessLanguage` from `hastlight/guess`')
}

/**
 * The language of a text, or nothing if that is unsure. Languages that the caller lacks leave their share of the
 * confidence to a stand-in, or else to the rest, so code that may be Java or C# is surely the one that is there.
 */
export function sureGuess(guess: Guess, text: string, {shown, ...choice}: Choice = {}): string | undefined {
  // Markdown's parsers end even half a line with a break.
  if (!shown || !text.startsWith(shown.text.trimEnd())) return guessAbove(SURE, guess, text, choice)
  const surer = text.length >= SHORTEST_WHILE_GROWING && guessAbove(SURE_WHILE_GROWING, guess, text, choice)
  return surer || shown.language || undefined
}

function guessAbove(share: number, guess: Guess, text: string, {has = () => true, ...options}: Choice) {
  const ranked: ReturnType<Guess> = guess(text, options)
  if (!Array.isArray(ranked)) throw typeError('Array', 'guess(text)', ranked, ': it must answer at once, with a list')
  const usable = usableOf(ranked, has)
  const [best] = usable
  if (!best || best.confidence <= PLAUSIBLE) return undefined
  const lacking = confidenceOf(ranked) - confidenceOf(usable)
  return best.confidence > share * (1 - lacking) ? best.language : undefined
}
