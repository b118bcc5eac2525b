import type {Root} from 'hast'
import {typeError} from '../errors/type-error.ts'
import type {Language} from '../grammar/types.ts'
import {DEFAULT_LIMIT, raisedLimits} from '../render/budget.ts'
import {writeHtml} from '../render/html/index.ts'
import {checkPrefix} from '../render/prefix.ts'
import {writeTree} from '../render/tree.ts'
import {createPipeline, type HighlighterOptions, type Pipeline, run} from './pipeline.ts'
import {type AliasMap, addAliases, addLanguage, createRegistry, findLanguage, type Registry} from './registry.ts'

/** A registry of languages, and functions like those of `hastlight/core` that use it. None needs `this`. */
export interface Highlighter {
  highlight: (value: string, language: string) => Root
  highlightToHtml: (value: string, language: string) => string
  register: (language: Language) => void
  alias: {
    (name: string, aliases: string | readonly string[]): void
    (aliases: AliasMap): void
  }
  registered: (name: string) => boolean
  listLanguages: () => string[]
  /** The registered languages, by name and alias. */
  languages: Registry
}

/** The pipeline of each highlighter that `createHighlighter` made, by its registry and by its `highlight`. */
export const pipelines = /* @__PURE__ */ new WeakMap<object, Pipeline>()

/**
 * Makes a highlighter with a registry of its own.
 *
 * @example createHighlighter([json], {maxLength: 100_000}).highlight('[1]', 'json')
 */
export function createHighlighter(initial: readonly Language[] = [], options: HighlighterOptions = {}): Highlighter {
  const {maxLength = 0, prefix = ''} = options
  if (!Array.isArray(initial)) throw typeError('Array', 'languages', initial)
  if (typeof maxLength !== 'number' || !(maxLength >= 0)) throw typeError('number', 'maxLength', maxLength)
  checkPrefix(prefix)

  const languages = createRegistry()
  const pipeline = createPipeline(languages, options.maxLength, prefix)
  const highlight = (value: string, name: string) => {
    const tree = run(pipeline, value, name, writeTree)
    if (pipeline.limit > DEFAULT_LIMIT) raisedLimits.set(tree, pipeline.limit)
    return tree
  }
  pipelines.set(languages, pipeline).set(highlight, pipeline)
  for (const language of initial) addLanguage(languages, language)
  return {
    highlight,
    highlightToHtml: (value, name) => run(pipeline, value, name, writeHtml),
    register: (language) => addLanguage(languages, language),
    alias: (names: string | AliasMap, aliases?: string | readonly string[]) => addAliases(languages, names, aliases),
    registered: (name) => Boolean(findLanguage(languages, name)),
    listLanguages: () => Object.keys(languages),
    languages
  }
}
