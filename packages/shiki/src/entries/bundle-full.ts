import type {HighlighterGeneric} from '@shikijs/types'
import {createBundle} from '../highlighter/bundle.ts'
import {type BundledLanguage, bundledLanguages} from './langs.ts'
import type {BundledTheme} from './themes.ts'

export * from './core.ts'
export * from './langs.ts'
export * from './themes.ts'

export type Highlighter = HighlighterGeneric<BundledLanguage, BundledTheme>

export const {
  createHighlighter,
  getSingletonHighlighter,
  getLastGrammarState,
  codeToHast,
  codeToHtml,
  codeToTokens,
  codeToTokensBase,
  codeToTokensWithThemes
} = /* @__PURE__ */ createBundle<BundledLanguage>(bundledLanguages)
