import {createSingletonShorthands, guessEmbeddedLanguages, type ShorthandsBundle} from '@shikijs/core'
import type {CreateHighlighterFactory, LanguageInput} from '@shikijs/types'
import {type BundledTheme, bundledThemes} from '../entries/themes.ts'
import {createBundledHighlighter} from './bundled.ts'
import {createOnigurumaEngine, importWasm} from './oniguruma.ts'

export interface Bundle<Name extends string> extends ShorthandsBundle<Name, BundledTheme> {
  createHighlighter: CreateHighlighterFactory<Name, BundledTheme>
}

/** The functions of an entry that knows these languages, and every theme, by name. */
export function createBundle<Name extends string>(langs: Record<Name, LanguageInput>): Bundle<Name> {
  const engine = () => createOnigurumaEngine(importWasm())
  const createHighlighter = createBundledHighlighter({langs, themes: bundledThemes, engine})
  return {createHighlighter, ...createSingletonShorthands(createHighlighter, {guessEmbeddedLanguages})}
}
