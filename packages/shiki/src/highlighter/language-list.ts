import type {BundledLanguageInfo, DynamicImportLanguageRegistration} from '@shikijs/types'
import {loadOwn} from '#platform'

type Importers<Name extends string = string> = Record<Name, DynamicImportLanguageRegistration>

export interface LanguageList<Name extends string> {
  bundledLanguages: Importers<Name>
  bundledLanguagesAlias: Importers
  bundledLanguagesBase: Importers
  bundledLanguagesInfo: BundledLanguageInfo[]
}

/** The language that each of our lists' functions imports. */
export const importedIds = new WeakMap<object, string>()

/** The functions give Shiki's real grammars, since a program may change them, or hand them to another tool. */
export function listLanguages<Name extends string>(languages: BundledLanguageInfo[]): LanguageList<Name> {
  const list: LanguageList<string> = {
    bundledLanguages: {},
    bundledLanguagesAlias: {},
    bundledLanguagesBase: {},
    bundledLanguagesInfo: []
  }
  for (const language of languages) {
    // Ours come along, for a program that goes on with `loadLanguageSync`.
    const importBoth = async () => {
      const [module] = await Promise.all([language.import(), loadOwn([language.id])])
      await loadOwn(module.default.map(({name}) => name))
      return module
    }
    importedIds.set(importBoth, language.id)
    list.bundledLanguagesInfo.push({...language, import: importBoth})
    list.bundledLanguagesBase[language.id] = importBoth
    for (const alias of language.aliases ?? []) list.bundledLanguagesAlias[alias] = importBoth
  }
  Object.assign(list.bundledLanguages, list.bundledLanguagesBase, list.bundledLanguagesAlias)
  return list
}
