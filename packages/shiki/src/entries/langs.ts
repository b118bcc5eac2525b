import {type BundledLanguage, languages} from '../generated/languages.ts'
import {listLanguages} from '../highlighter/language-list.ts'

export type {BundledLanguage}

export const {bundledLanguages, bundledLanguagesAlias, bundledLanguagesBase, bundledLanguagesInfo} =
  /* @__PURE__ */ listLanguages<BundledLanguage>(languages)
