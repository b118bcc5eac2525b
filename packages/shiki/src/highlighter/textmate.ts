// Shiki's real tokenizer. It is made when a text first needs it, and then catches up with what has been loaded.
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

/** An engine that is yet to be made. */
interface DeferredEngine {
  load(): Awaitable<RegexEngine>
  /** Serves a call that cannot wait for `load`. */
  standIn(): RegexEngine
}

export type EngineSource = RegexEngine | DeferredEngine

export const deferredEngine = (load: DeferredEngine['load'], standIn: DeferredEngine['standIn']): EngineSource => ({
  load,
  standIn
})

export interface TextMate {
  add(registrations: LanguageRegistration[]): void
  loadEngine(): Promise<void>
  setTheme(theme: ThemeRegistrationResolved): void
  getLanguage(name: string): Grammar
  dispose(): void
}

export function createTextMate(given: EngineSource): TextMate {
  let source = given
  let loading: Awaitable<RegexEngine> | undefined
  let primitive: ShikiPrimitive | undefined
  let theme: ThemeRegistrationResolved | undefined
  /** The order counts, since a grammar injects only into those that are loaded. */
  const batches: LanguageRegistration[][] = []
  let replayed = 0

  function dispose(): void {
    primitive?.dispose()
    primitive = undefined
    replayed = 0
  }

  return {
    add: (registrations) => void batches.push(registrations),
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
      while (replayed < batches.length) {
        primitive.loadLanguageSync(batches[replayed++].map((each) => (isOutline(each) ? grammarOf(each) : each)))
      }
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
