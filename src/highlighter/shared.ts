// The shared highlighter is spelled out, not made by `createHighlighter`, so that a bundler can drop each function.
import type {Root} from 'hast'
import type {Language} from '../grammar/types.ts'
import {writeHtml} from '../render/html/index.ts'
import {writeTree} from '../render/tree.ts'
import type {TerminalTheme} from '../themes/types.ts'
import type {Highlighter} from './create.ts'
import {createPipeline, run} from './pipeline.ts'
import {type AliasMap, addAliases, addLanguage, createRegistry, findLanguage} from './registry.ts'

const languages = createRegistry()
export const pipeline = createPipeline(languages)

/** Each theme as it was when first used. It is here since all entries share this module. */
export const themesSeen = /* @__PURE__ */ new WeakMap<TerminalTheme, TerminalTheme>()

/**
 * Turns code into a hast tree.
 *
 * @example highlight('let a = 1', 'js')
 */
export function highlight(value: string, language: string): Root {
  return run(pipeline, value, language, writeTree)
}

/**
 * Turns code into HTML, without building the tree.
 *
 * @example highlightToHtml('1', 'js') // '<span class="token number">1</span>'
 */
export function highlightToHtml(value: string, language: string): string {
  return run(pipeline, value, language, writeHtml)
}

/**
 * Adds a language, its aliases and the languages it is built on. A name that is taken keeps its language.
 *
 * @example register(javascript)
 */
export function register(language: Language): void {
  addLanguage(languages, language)
}

/**
 * Gives registered languages further names.
 *
 * @example alias('markdown', ['mdown', 'mkd'])
 * @example alias({markdown: 'mdown'})
 */
export function alias(name: string, aliases: string | readonly string[]): void
export function alias(aliases: AliasMap): void
export function alias(names: string | AliasMap, aliases?: string | readonly string[]): void {
  addAliases(languages, names, aliases)
}

/**
 * Whether a name or alias is known.
 *
 * @example registered('js')
 */
export function registered(name: string): boolean {
  return Boolean(findLanguage(languages, name))
}

/**
 * Every registered name and alias.
 *
 * @example listLanguages() // ['plain', 'plaintext', 'text', 'txt']
 */
export function listLanguages(): string[] {
  return Object.keys(languages)
}

/** The highlighter that every entry of the package shares. */
export const refractor: Highlighter = {
  highlight,
  highlightToHtml,
  register,
  alias,
  registered,
  listLanguages,
  languages
}
