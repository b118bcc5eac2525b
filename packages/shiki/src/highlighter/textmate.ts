// Shiki's real tokenizer. It is made when a text first needs it, and is given only the grammars that texts need.
import {createShikiPrimitive} from '@shikijs/primitive'
import type {
  Awaitable,
  Grammar,
  LanguageRegistration,
  RegexEngine,
  ShikiPrimitive,
  ThemeRegistrationResolved
} from '@shikijs/types'
import {grammarOf, isOutline} from '#platform'
import {type Loaded, usesTest} from './relations.ts'

/** An engine that is yet to be made. */
interface DeferredEngine {
  load(): Awaitable<RegexEngine>
  /** Serves a call that cannot wait for `load`. */
  standIn(): RegexEngine
}

export type EngineSource = RegexEngine | DeferredEngine

export interface TextMate {
  /** Is told that more grammars have been loaded. */
  refresh(): void
  loadEngine(): Promise<void>
  setTheme(theme: ThemeRegistrationResolved): void
  getLanguage(name: string): Grammar
  dispose(): void
}

export function createTextMate(loaded: Loaded, given: EngineSource): TextMate {
  let source = given
  let loading: Awaitable<RegexEngine> | undefined
  let primitive: ShikiPrimitive | undefined
  let theme: ThemeRegistrationResolved | undefined
  /** The languages whose grammars, and all that those use, `primitive` has. */
  const complete = new Set<string>()

  function dispose(): void {
    primitive?.dispose()
    primitive = undefined
    complete.clear()
  }

  /** The grammars that a language's text may reach, in the order in which they were loaded. */
  function grammarsFor(name: string): LanguageRegistration[] {
    const grammars = new Map<string, LanguageRegistration>()
    const reached = new Set([loaded.get(name) as LanguageRegistration])
    for (const registration of reached) {
      const grammar = isOutline(registration) ? grammarOf(registration) : registration
      grammars.set(grammar.name, grammar)
      for (const other of [...loaded.values()].filter(usesTest(grammar))) reached.add(other)
    }
    return [...loaded.keys()].flatMap((each) => grammars.get(each) ?? [])
  }

  return {
    refresh: () => complete.clear(),
    async loadEngine() {
      if (!('standIn' in source)) return
      loading ??= source.load()
      const engine = await loading
      // What the stand-in has compiled goes, since it cannot run every pattern.
      if ('standIn' in source) dispose()
      source = engine
    },
    setTheme(next) {
      theme = next
      primitive?.setTheme(theme)
    },
    getLanguage(name) {
      primitive ??= createShikiPrimitive({engine: 'standIn' in source ? source.standIn() : source, warnings: false})
      if (!complete.has(name)) primitive.loadLanguageSync(grammarsFor(name))
      complete.add(name)
      if (theme) primitive.setTheme(theme)
      const grammar = primitive.getLanguage(name)
      return 'standIn' in source ? withoutTimeLimit(grammar) : grammar
    },
    dispose
  }
}

/** The stand-in can spend a line's whole time on compiling patterns, and the line would be left plain. */
function withoutTimeLimit(grammar: Grammar): Grammar {
  return Object.assign(Object.create(grammar), {
    tokenizeLine: (line, stack) => grammar.tokenizeLine(line, stack),
    tokenizeLine2: (line, stack) => grammar.tokenizeLine2(line, stack)
  } satisfies Partial<Grammar>)
}
