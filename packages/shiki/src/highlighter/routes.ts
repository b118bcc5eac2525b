// Which of a highlighter's languages run on our lexer, and which on Shiki's engine.
import type {LanguageRegistration} from '@shikijs/types'
import {findOwn, isOutline} from '#platform'
import type {Language} from '../../../../src/grammar/types.ts'
import type {Finder} from '../../../../src/lexer/stack.ts'
import {fingerprints} from '../generated/fingerprints.ts'
import {fingerprintOf} from './fingerprint.ts'
import {moduleNames} from './module-names.ts'
import {embeddedBy, guestsOf, injectsInto, type Loaded} from './relations.ts'

/** A language of Shiki's on our lexer. */
export interface Route {
  /** Its name in Shiki. */
  readonly name: string
  readonly scopeName: string
  readonly language: Language
  readonly find: Finder
}

export interface Routes {
  /** Is told of the grammars that have just been loaded. */
  refresh(added: readonly LanguageRegistration[]): void
  /** Takes a loaded language's own name, and gives nothing if Shiki's engine must read it. */
  routeOf(name: string): Route | undefined
  /** Whether Shiki's engine must read any of these, other than the parts that the rest embed. */
  needsEngine(registrations: readonly LanguageRegistration[]): boolean
}

/** It is not Shiki's own, or not that of our version of it. */
const isCustom = (grammar: LanguageRegistration): boolean =>
  !isOutline(grammar) && fingerprints[grammar.name] !== fingerprintOf(grammar)

/** `kept` are the names and aliases of the languages that the user keeps on Shiki's engine. */
export function createRoutes(loaded: Loaded, kept: readonly string[]): Routes {
  const custom: LanguageRegistration[] = []
  const routes = new Map<string, Route | undefined>()

  const isKept = ({name, aliases = []}: LanguageRegistration) =>
    ['*', name, ...aliases].some((each) => kept.includes(each))
  const isReplaced = ({name, scopeName}: LanguageRegistration) =>
    custom.some((grammar) => grammar.name === name || grammar.scopeName === scopeName)
  const isInjected = (target: LanguageRegistration) => custom.some((grammar) => injectsInto(grammar, target))

  /** A language, and the loaded ones that it embeds at any depth. */
  function withGuests(host: LanguageRegistration): LanguageRegistration[] {
    const reached = new Set([host])
    for (const each of reached) {
      for (const name of guestsOf(each)) reached.add(loaded.get(name) ?? host)
    }
    return [...reached]
  }

  /** Shiki leaves some guests, such as a fence's language, plain until they are loaded, and transformers can tell. */
  function finderOf({embeddedLangsLazy = []}: LanguageRegistration): Finder {
    const absent = new Set(embeddedLangsLazy.map((name) => moduleNames.get(name)))
    for (const name of loaded.keys()) absent.delete(moduleNames.get(name))
    absent.delete(undefined)
    return absent.size === 0
      ? findOwn
      : (name) => (absent.has(moduleNames.get(name.toLowerCase())) ? undefined : findOwn(name))
  }

  function findRoute(registration: LanguageRegistration): Route | undefined {
    const {name, scopeName} = registration
    if (!moduleNames.has(name) || isKept(registration)) return undefined
    if (custom.length > 0 && (isInjected(registration) || withGuests(registration).some(isReplaced))) return undefined
    const language = findOwn(name)
    return language && {name, scopeName, language, find: finderOf(registration)}
  }

  return {
    refresh(added) {
      custom.push(...added.filter(isCustom))
      routes.clear()
    },
    routeOf(name) {
      if (!routes.has(name)) routes.set(name, findRoute(loaded.get(name) as LanguageRegistration))
      return routes.get(name)
    },
    needsEngine(registrations) {
      const parts = new Set(registrations.flatMap(embeddedBy))
      const isLacking = ({name, injectTo}: LanguageRegistration) =>
        !moduleNames.has(name) && !parts.has(name) && !injectTo
      return registrations.some((each) => custom.includes(each) || isKept(each) || isLacking(each))
    }
  }
}
