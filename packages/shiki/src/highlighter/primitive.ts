// What Shiki calls a primitive holds a highlighter's languages and themes. Ours is one of Shiki's that is given only the
// outline of each grammar, so names, aliases, themes and errors are Shiki's own, and no grammar is compiled.
import type * as Shiki from '@shikijs/core'
import * as shiki from '@shikijs/primitive'
import type {
  Grammar,
  HighlighterCoreOptions,
  LanguageInput,
  LanguageRegistration,
  RegexEngine,
  ShikiPrimitive
} from '@shikijs/types'
import {loadOwn, outlinesOf} from '#platform'
import {importedIds} from './language-list.ts'
import {createRoutes, type Route} from './routes.ts'
import {createTextMate, type EngineSource} from './textmate.ts'
import {importTheme} from './themes.ts'

/** What the outputs need of a primitive of ours. */
export interface Internals {
  /** Gives nothing if the language is plain, `ansi`, not loaded, or on Shiki's engine. */
  routeOf(lang: string | undefined): Route | undefined
  /** For Shiki's functions, to run on its own engine. */
  readonly onTextMate: ShikiPrimitive
}

const INTERNALS = Symbol('hastlight')

/** A primitive that @shikijs/core made has none. */
export const internalsOf = (primitive: ShikiPrimitive): Internals | undefined =>
  (primitive as {[INTERNALS]?: Internals})[INTERNALS]

type Options = Omit<HighlighterCoreOptions, 'engine'>

export const createShikiPrimitive: typeof Shiki.createShikiPrimitive = (options) => {
  const primitive = wrap(shiki.createShikiPrimitive({...options, langs: []}), options.engine, options)
  primitive.loadLanguageSync(...(options.langs ?? []))
  return primitive
}

export const createShikiPrimitiveAsync: typeof Shiki.createShikiPrimitiveAsync = (options) =>
  createLoadedPrimitive(options, options.engine)

export async function createLoadedPrimitive(
  options: Options,
  engine: EngineSource | Promise<EngineSource>
): Promise<ShikiPrimitive> {
  // An outline has no patterns, so this primitive only checks that there is an engine.
  const outer = shiki.createShikiPrimitiveAsync({...options, langs: [], engine: engine as RegexEngine})
  const [outlined, source, registrations] = await Promise.all([outer, engine, importLanguages(options.langs ?? [])])
  const primitive = wrap(outlined, source, options)
  await primitive.loadLanguage(registrations)
  return primitive
}

async function importLanguages(inputs: readonly unknown[]): Promise<LanguageRegistration[]> {
  const outlinesFor = (input: unknown) => {
    const id = importedIds.get(input as object)
    return id && outlinesOf(id)
  }
  const registrations = await shiki.resolveLangs(inputs.map((input) => outlinesFor(input) || input) as LanguageInput[])
  await loadOwn(registrations.map(({name}) => name))
  return registrations
}

function wrap(outlined: ShikiPrimitive, engine: EngineSource, options: Pick<Options, 'textMateLangs'>): ShikiPrimitive {
  const keptByEnvironment = globalThis.process?.env?.HASTLIGHT_TEXTMATE_LANGS?.match(/[^\s,]+/g) ?? []
  const loaded = new Map<string, LanguageRegistration>()
  const routes = createRoutes(loaded, [...(options.textMateLangs ?? []), ...keptByEnvironment])
  const textMate = createTextMate(loaded, engine)

  function loadLanguageSync(...inputs: Shiki.MaybeArray<LanguageRegistration>[]): void {
    // As in Shiki, a name that is loaded keeps its grammar. Asking for the list throws once it is disposed.
    outlined.getLoadedLanguages()
    const registrations = inputs.flat().filter(({name}) => !loaded.has(name))
    if (registrations.length === 0) return
    outlined.loadLanguageSync(
      registrations.map((each) => ({...each, patterns: [], repository: {}, injections: undefined}))
    )
    for (const registration of registrations) loaded.set(registration.name, registration)
    routes.refresh(registrations)
    textMate.refresh()
  }

  function setTheme(name: Parameters<ShikiPrimitive['setTheme']>[0]): ReturnType<ShikiPrimitive['setTheme']> {
    const result = outlined.setTheme(name)
    textMate.setTheme(result.theme)
    return result
  }

  const realGrammar = (language: string | LanguageRegistration) =>
    textMate.getLanguage(outlined.getLanguage(language).name)

  function dispose(): void {
    outlined.dispose()
    textMate.dispose()
  }

  const internals: Internals = {
    onTextMate: {...outlined, setTheme, getLanguage: realGrammar},
    routeOf(lang) {
      const name = outlined.resolveLangAlias(lang || 'text')
      const isLoaded = !shiki.isSpecialLang(name) && outlined.getLoadedLanguages().includes(name)
      return isLoaded ? routes.routeOf(outlined.getLanguage(name).name) : undefined
    }
  }

  const primitive = {
    ...outlined,
    setTheme,
    getLanguage: (language: string | LanguageRegistration) =>
      deferredGrammar(outlined.getLanguage(language), realGrammar),
    loadLanguageSync,
    async loadLanguage(...inputs: unknown[]) {
      const registrations = await importLanguages(inputs)
      loadLanguageSync(registrations)
      if (routes.needsEngine(registrations)) await textMate.loadEngine()
    },
    loadTheme: async (...inputs: unknown[]) => outlined.loadThemeSync(...(await Promise.all(inputs.map(importTheme)))),
    dispose,
    [Symbol.dispose]: dispose,
    [INTERNALS]: internals
  }
  return primitive
}

/** Most callers of `getLanguage` only ask whether a language is there, or for its name. */
function deferredGrammar(outline: Grammar, realGrammar: (name: string) => Grammar): Grammar {
  return new Proxy(outline, {
    get(_, key: keyof Grammar) {
      if (key === 'name' || !(key in outline)) return outline[key]
      if (typeof outline[key] !== 'function') return realGrammar(outline.name)[key]
      // A caller may keep the method, and set another theme before it calls.
      return (...given: unknown[]) => {
        const grammar = realGrammar(outline.name)
        return Reflect.apply(grammar[key] as () => unknown, grammar, given)
      }
    }
  })
}
