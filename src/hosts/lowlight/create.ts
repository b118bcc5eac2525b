import type {Root} from 'hast'
import {checkGuess, type Guess} from '../../detect/sure-guess.ts'
import {typeError} from '../../errors/type-error.ts'
import type {Language} from '../../grammar/types.ts'
import {createPipeline, run} from '../../highlighter/pipeline.ts'
import {type AliasMap, findLanguage, getLanguage} from '../../highlighter/registry.ts'
import {checkPrefix} from '../../render/prefix.ts'
import {guessName} from './guess.ts'
import {aliasNames, createNames, type Languages, nameLanguages} from './names.ts'
import {writeScopes} from './write.ts'

export interface Options {
  /** Goes before each scope's class. The default is `hljs-`. */
  prefix?: string | null | undefined
}

export interface AutoOptions extends Options {
  /** The names to choose from. The default is `listLanguages()`. */
  subset?: readonly string[] | null | undefined
}

export interface LowlightOptions {
  /** Lets `highlightAuto` find the language. Without it, that gives plain text. */
  guess?: Guess | undefined
}

export interface LowlightRoot extends Root {
  /** The name that was given or guessed, and the number of elements in the tree. */
  data: Root['data'] & {language: string | undefined; relevance: number}
}

/** The functions of a lowlight instance. None needs `this`. */
export interface Lowlight {
  highlight: (language: string, value: string, options?: Options | null) => LowlightRoot
  highlightAuto: (value: string, options?: AutoOptions | null) => LowlightRoot
  listLanguages: () => string[]
  register: {
    (name: string, language: Language): undefined
    (languages: Languages): undefined
  }
  registerAlias: {
    (name: string, aliases: string | readonly string[]): undefined
    (aliases: AliasMap): undefined
  }
  registered: (name: string) => boolean
}

/**
 * Makes a highlighter with lowlight's functions, highlight.js's classes and a registry of its own.
 *
 * @example createLowlight(common).highlight('js', 'let a').children[0].properties // {className: ['hljs-keyword']}
 */
export function createLowlight(languages?: Languages | null, options?: LowlightOptions | null): Lowlight {
  const guess = options?.guess
  checkGuess(guess)
  const names = createNames()
  const pipeline = createPipeline(names.registry)
  nameLanguages(names, languages ?? {})

  function highlight(language: string, value: string, options?: Options | null): LowlightRoot {
    const prefix = options?.prefix ?? 'hljs-'
    checkPrefix(prefix)
    const {name} = getLanguage(names.registry, language)
    const {children, count} = run(pipeline, value, language, (tokens) => writeScopes(tokens, name, prefix))
    return {type: 'root', children, data: {language, relevance: count}}
  }

  function highlightAuto(value: string, options?: AutoOptions | null): LowlightRoot {
    const subset = options?.subset ?? undefined
    if (typeof value !== 'string') throw typeError('string', 'value', value)
    if (subset !== undefined && !Array.isArray(subset)) throw typeError('Array', 'subset', subset)
    const language = guess && guessName(guess, value, names, subset)
    if (language) return highlight(language, value, options)
    return {type: 'root', children: value ? [{type: 'text', value}] : [], data: {language: undefined, relevance: 0}}
  }

  return {
    highlight,
    highlightAuto,
    listLanguages: () => [...names.named.keys()],
    register(name: string | Languages, language?: Language) {
      nameLanguages(names, typeof name === 'string' ? {[name]: language as Language} : name)
    },
    registerAlias(name: string | AliasMap, aliases?: string | readonly string[]) {
      aliasNames(names, typeof name === 'string' ? {[name]: aliases as string} : name)
    },
    registered: (name) => Boolean(findLanguage(names.registry, name))
  }
}
