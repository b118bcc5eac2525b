import {standIns} from '../generated/stand-ins.ts'

/** Its stand-in, and then that one's. */
function standInsOf(language: string): string[] {
  const first = standIns.get(language)
  return [first, first && standIns.get(first)].filter((name) => name !== undefined)
}

export interface LanguageGuess {
  language: string
  /** The chance that it is right, from 0 to 1. */
  confidence: number
}

/** The chance that one of them is right. */
export function confidenceOf(guesses: readonly LanguageGuess[]): number {
  return guesses.reduce((sum, {confidence}) => sum + confidence, 0)
}

/** The guesses that are usable, the best first. One that is not leaves its confidence to a stand-in, if one is. */
export function usableOf(guesses: readonly LanguageGuess[], isUsable: (language: string) => boolean): LanguageGuess[] {
  const sums = new Map<string, number>()
  for (const {language, confidence} of guesses) {
    const heir = isUsable(language) ? language : standInsOf(language).find(isUsable)
    if (heir) sums.set(heir, (sums.get(heir) ?? 0) + confidence)
  }
  return [...sums].map(([language, confidence]) => ({language, confidence})).sort((a, b) => b.confidence - a.confidence)
}
