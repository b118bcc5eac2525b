// Node can load a module in the middle of a call, so here nothing is loaded before a text needs it.
// `bundled.ts` has the same exports for every other platform.
import {createRequire} from 'node:module'
import type * as JavaScriptEngine from '@shikijs/engine-javascript'
import type {LanguageRegistration} from '@shikijs/types'
import type {Language} from '../../../../src/grammar/types.ts'
import {addLanguage, createRegistry, findLanguage} from '../../../../src/highlighter/registry.ts'
import {outlines} from '../generated/outlines.ts'
import {moduleNames} from '../highlighter/module-names.ts'

const require = createRequire(import.meta.url)
const registry = createRegistry()

/** Our language of this name, if there is one at hand. */
export function findOwn(name: string): Language | undefined {
  const key = name.toLowerCase()
  const module = key in registry ? undefined : moduleNames.get(key)
  if (module) addLanguage(registry, require(`./hastlight/lang/${module}.js`).default)
  return findLanguage(registry, key)
}

/** Makes sure that `findOwn` has those of these languages that we have. */
export async function loadOwn(_names: readonly string[]): Promise<void> {}

/** The outlines of a language of Shiki's and of those that come with it, where they can stand in for the grammars. */
export function outlinesOf(id: string): LanguageRegistration[] | undefined {
  return outlines[id].brings.map((name) => outlines[name])
}

export const isOutline = (registration: LanguageRegistration): boolean => outlines[registration.name] === registration

/** The grammar that an outline stands for. */
export function grammarOf(outline: LanguageRegistration): LanguageRegistration {
  return require(`@shikijs/langs/${outline.name}`).default.at(-1)
}

const javaScriptEngine = (): typeof JavaScriptEngine => require('@shikijs/engine-javascript')

export const createJavaScriptEngine: typeof JavaScriptEngine.createJavaScriptRegexEngine = (options) =>
  javaScriptEngine().createJavaScriptRegexEngine(options)

export const compilePattern: typeof JavaScriptEngine.defaultJavaScriptRegexConstructor = (pattern, options) =>
  javaScriptEngine().defaultJavaScriptRegexConstructor(pattern, options)
