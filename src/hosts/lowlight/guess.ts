import {type Guess, sureGuess} from '../../detect/sure-guess.ts'
import {findLanguage} from '../../highlighter/registry.ts'
import type {Names} from './names.ts'

/**
 * The name in `subset`, or else in the list, that a text is in. Only a `subset` says that the text is in no other
 * language. `guess` knows languages by their own names, and not by the caller's.
 */
export function guessName(guess: Guess, text: string, names: Names, subset?: readonly string[]): string | undefined {
  const given = new Map<string, string>()
  for (const name of subset ?? names.named.keys()) {
    const language = findLanguage(names.registry, name)
    if (!language || language.name === 'plain') continue
    // `xml` is both HTML and the XML that comes with it.
    for (const own of [language, ...(language.uses ?? []).filter((used) => used.name === name)]) {
      if (name === own.name || !given.has(own.name)) given.set(own.name, name)
    }
  }
  if (given.size === 0) return undefined
  const best = sureGuess(guess, text, subset ? {among: [...given.keys()]} : {has: (own) => given.has(own)})
  return best && given.get(best)
}
