import {type Context, neutral, operand, unchanged} from '../../grammar/context.ts'
import type {Language, Rule, State} from '../../grammar/types.ts'
import {BUCKETS} from '../constants.ts'
import {type Style, styleOf} from '../styles.ts'
import type {Dictionary, Entry} from './dictionary.ts'
import type {Mode} from './modes.ts'
import {remember} from './remember.ts'
import type {Candidate} from './steps.ts'

/** What the states of one language share. Everything in it is compiled when first needed. */
export interface Lexicon extends Dictionary {
  language: Language
  /** A context is the bit at its index here, so that a rule's conditions are one mask. */
  contexts: Context[]
  /** The style around the language where another embeds it. */
  style: Style
  modes: WeakMap<State, Mode>
  candidates: WeakMap<Rule, Candidate>
}

const lexicons = new WeakMap<Language, Lexicon>()

export function lexiconOf(language: Language): Lexicon {
  return (
    lexicons.get(language) ??
    remember(lexicons, language, {
      language,
      buckets: new Int32Array(BUCKETS),
      // No word has the number 0.
      listed: [{} as Entry],
      fold: language.ignoreCase ? 32 : 0,
      contexts: [neutral, operand],
      style: styleOf(`language-${language.name}`),
      modes: new WeakMap(),
      candidates: new WeakMap()
    })
  )
}

export function maskOf(lexicon: Lexicon, given: Context | readonly Context[] | undefined): number {
  if (!given || given === unchanged) return 0
  if (typeof given === 'object') return given.reduce((mask: number, context) => mask | maskOf(lexicon, context), 0)
  const {contexts} = lexicon
  if (!contexts.includes(given)) contexts.push(given)
  return 1 << contexts.indexOf(given)
}
