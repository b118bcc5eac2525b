import {typeError} from '../../errors/type-error.ts'
import {aliases} from '../../generated/guessed-names.ts'
import {confidenceOf, type LanguageGuess, usableOf} from '../stand-ins.ts'
import {featuresOf} from './features.ts'
import {type Model, scoresOf, unpack} from './model.ts'
import {signedLanguage} from './signs.ts'
import {weights} from './weights.ts'

export interface GuessOptions {
  /** Names or aliases. The text is taken to be in one of these languages, or else plain. Unknown names are skipped. */
  among?: readonly string[] | null
}

/** How much more a sure sign counts than all that the model says. */
const SIGN_ODDS = 200

const loneWord = /^\s{0,40}\w{1,40}\s{0,40}$/

let model: Model | undefined
let ownNames: Map<string, string> | undefined

/**
 * Ranks languages for a text, the best first. Prose, logs and tables leave all of them with a low confidence, and blank
 * text gives none.
 *
 * @example
 * guessLanguage('def greet(name):\n    print(f"Hello, {name}")')[0] // {language: 'python', confidence: 0.99…}
 * guessLanguage(header, {among: ['c', 'cpp', 'objectivec']})
 */
export function guessLanguage(text: string, options?: GuessOptions | null): LanguageGuess[] {
  if (typeof text !== 'string') throw typeError('string', 'text', text)
  const isAllowed = allowedBy(options)
  const features = featuresOf(text)
  if (features.length === 0) return []

  model ??= unpack(weights)
  const {labels, plainCount} = model
  const scores = scoresOf(model, features)
  const best = Math.max(...scores)
  // Even the least likely keeps some odds, since `among` may leave no other.
  const all = scores.map((score, label) => ({
    language: labels[label],
    confidence: Math.exp(Math.max(score - best, -700))
  }))
  const guesses = all.slice(plainCount)
  const signed = signedLanguage(text, ownName)
  if (signed) guesses.push({language: signed, confidence: SIGN_ODDS * confidenceOf(all)})

  const allowed = usableOf(guesses, isAllowed)
  // Training has lines such as `end` as code, but few of the lone words that people write.
  const total = confidenceOf(all.slice(0, plainCount)) + confidenceOf(allowed) * (loneWord.test(text) ? 2 : 1)
  return allowed.map(({language, confidence}) => ({language, confidence: confidence / total}))
}

function allowedBy(options: GuessOptions | null | undefined): (language: string) => boolean {
  if (typeof (options ?? {}) !== 'object' || Array.isArray(options)) {
    throw typeError('object', 'options', options, ": write `{among: ['js', 'python']}`")
  }
  const among = options?.among
  if (among === undefined || among === null) return () => true
  if (!Array.isArray(among)) throw typeError('Array', 'among', among)
  const allowed = new Set(
    among.map((name, index) => {
      if (typeof name !== 'string') throw typeError('string', `among[${index}]`, name)
      return ownName(name.toLowerCase()) ?? name.toLowerCase()
    })
  )
  return (language) => allowed.has(language)
}

function ownName(alias: string): string | undefined {
  ownNames ??= new Map(aliases.flatMap((names) => names.split(' ').map((name, _, [own]) => [name, own])))
  return ownNames.get(alias)
}
