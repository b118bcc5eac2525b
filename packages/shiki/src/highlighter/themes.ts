import {isSpecialTheme, normalizeGetter, normalizeTheme} from '@shikijs/primitive'
import type {ThemeInput, ThemeRegistrationAny, ThemeRegistrationResolved} from '@shikijs/types'

const normalized = new WeakMap<ThemeRegistrationAny, ThemeRegistrationResolved>()

/** Shiki makes a new object of a theme each time that it is given, and all that we keep for a theme goes by identity. */
export function normalizeOnce(theme: ThemeRegistrationAny): ThemeRegistrationResolved {
  if (!normalized.has(theme)) normalized.set(theme, normalizeTheme(theme))
  return normalized.get(theme) as ThemeRegistrationResolved
}

/** A shorthand such as `codeToHtml` loads its theme at every call. One that is not frozen may have changed since. */
export async function importTheme(input: unknown): Promise<ThemeRegistrationAny[]> {
  if (isSpecialTheme(input as string)) return []
  const theme = await normalizeGetter(input as ThemeInput)
  return [Object.isFrozen(theme) ? normalizeOnce(theme) : theme]
}
