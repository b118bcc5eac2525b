// When a guess is good enough to colour by. It imports no model, so only those who pass one pay for it.
import {typeError} from '../errors/type-error.ts'
import {confidenceOf, type LanguageGuess, usableOf} from './stand-ins.ts'

/** Ranks languages for a text, the best first, each with a confidence from 0 to 1, as `guessLanguage` does. */
export type Guess = (text: string, options: {among?: string[]}) => readonly LanguageGuess[]

export interface Choice {
  /** The text is known to be in one of these languages, or else plain. */
  among?: string[]
  /** Whether the caller can colour a language. The text may still be in one that it cannot. */
  has?: (language: string) => boolean
}

/** Wrong colours are worse than none, so a guess must be more likely right than wrong. */
const SURE = 0.5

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
export function sureGuess(guess: Guess, text: string, {has = () => true, ...options}: Choice = {}): string | undefined {
  const ranked: ReturnType<Guess> = guess(text, options)
  if (!Array.isArray(ranked)) throw typeError('Array', 'guess(text)', ranked, ': it must answer at once, with a list')
  const usable = usableOf(ranked, has)
  const [best] = usable
  if (!best || best.confidence <= PLAUSIBLE) return undefined
  const lacking = confidenceOf(ranked) - confidenceOf(usable)
  return best.confidence > SURE * (1 - lacking) ? best.language : undefined
}
