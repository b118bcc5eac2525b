import type {HighlighterGeneric} from '@shikijs/types'
import {type BundledLanguage, languages} from '../generated/web-languages.ts'
import {createBundle} from '../highlighter/bundle.ts'
import {listLanguages} from '../highlighter/language-list.ts'
import type {BundledTheme} from './themes.ts'

export * from './core.ts'
export * from './themes.ts'

export type {BundledLanguage}
export type Highlighter = HighlighterGeneric<BundledLanguage, BundledTheme>

export const {bundledLanguages, bundledLanguagesAlias, bundledLanguagesBase, bundledLanguagesInfo} =
  /* @__PURE__ */ listLanguages<BundledLanguage>(languages)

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
