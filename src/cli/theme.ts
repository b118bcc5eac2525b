import {existsSync} from 'node:fs'
import {unknownName} from '../terminal/nearest.ts'
import {auto, dark, light} from '../themes/built-in.ts'
import type {Theme, ThemePair} from '../themes/types.ts'

const builtIn = new Map(Object.entries({auto, dark, light}))

/** The theme that `--theme` names, or else `HASTLIGHT_THEME`. */
export async function chooseTheme(flag: string | undefined, variable: string | undefined): Promise<Theme | ThemePair> {
  if (flag !== undefined) return themeAt(flag)
  try {
    return await themeAt(variable || 'auto')
  } catch (error) {
    throw new Error(`HASTLIGHT_THEME: ${(error as Error).message}`, {cause: error})
  }
}

async function themeAt(nameOrPath: string): Promise<Theme | ThemePair> {
  const theme = builtIn.get(nameOrPath.toLowerCase())
  if (theme) return theme
  if (/[./\\]/.test(nameOrPath) || existsSync(nameOrPath)) {
    return (await import('./theme-file.ts')).readThemeFile(nameOrPath)
  }
  throw unknownName('theme', nameOrPath, [...builtIn.keys()], 'use auto, dark, light or the path of a VS Code theme')
}
