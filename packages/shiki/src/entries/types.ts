import type {BundledLanguage} from './langs.ts'
import type {BundledTheme} from './themes.ts'

export type * from '@shikijs/types'
export type {BundledLanguage, BundledTheme}
export type BuiltinLanguage = BundledLanguage
export type BuiltinTheme = BundledTheme
