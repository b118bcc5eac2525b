import type {DynamicImportThemeRegistration} from '@shikijs/types'
import {type BundledTheme, bundledThemesInfo} from '../generated/themes.ts'

export {type BundledTheme, bundledThemesInfo}

export const bundledThemes = Object.fromEntries(bundledThemesInfo.map((theme) => [theme.id, theme.import])) as Record<
  BundledTheme,
  DynamicImportThemeRegistration
>
