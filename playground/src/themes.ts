import {auto, dark, light} from '../../src/themes/built-in.ts'
import {themeToCss} from '../../src/themes/css.ts'
import type {Theme, ThemePair} from '../../src/themes/types.ts'

const own = {auto, light, dark}
const files = import.meta.glob<string>('../../node_modules/tm-themes/themes/*.json', {
  query: '?raw',
  import: 'default',
  exhaustive: true
})
const loaders = new Map(Object.entries(files).map(([path, load]) => [path.replace(/^.*\/|\.json$/g, ''), load]))
const ready = new Map<string, Theme | ThemePair>(Object.entries(own))

/** The names in the menu, under their headings. */
export const themeGroups = {hastlight: Object.keys(own), 'VS Code': [...loaders.keys()].sort()}

export const hasTheme = (name: string): boolean => ready.has(name) || loaders.has(name)

/** The theme that a link names. A link cannot carry a file's, so ours of the same scheme stands in. */
export function linkedTheme(name: string): string {
  return Object.hasOwn(own, name) || loaders.has(name) ? name : (ready.get(name) as Theme).scheme
}

/** Keys that only a theme has, however they are quoted, so that a broken theme is not taken for code. */
const themeKeys = [
  /\b(?:tokenColors|semanticTokenColors|editor\.(?:back|fore)ground)['"’”]?\s*:/,
  /\bsettings['"’”]?\s*:\s*\{[^{}]*\b(?:foreground|background|fontStyle)\b/
]

/** Only those who use a VS Code theme fetch what reads one. */
const loadReader = () => import('./theme-file.ts')

/** Keeps a file's theme under the file's name, and returns whether it is one. A malformed theme rejects. */
export async function addTheme(name: string, text: string): Promise<boolean> {
  if (!/\.json[c5]?$/i.test(name) || !themeKeys.some((key) => key.test(text))) return false
  const {readThemeFile} = await loadReader().catch(() => {
    throw new Error(`${name} was not read. Check your connection, and reload the page.`)
  })
  const theme = readThemeFile(name, text)
  if (theme) ready.set(name, theme)
  return theme !== undefined
}

// A constructed style sheet needs no `unsafe-inline`, as a `<style>` would.
const sheet = new CSSStyleSheet()
document.adoptedStyleSheets = [sheet]
let wanted: string | undefined

/** Until a theme has arrived, the one before it stays. */
export async function showTheme(name: string): Promise<void> {
  if (wanted === undefined) apply(auto)
  wanted = name
  const load = loaders.get(name)
  if (load && !ready.has(name)) {
    const [text, {readThemeFile}] = await Promise.all([load(), loadReader()])
    ready.set(name, readThemeFile(name, text)!)
  }
  if (wanted === name) apply(ready.get(name)!)
}

function apply(theme: Theme | ThemePair): void {
  document.documentElement.dataset.scheme = 'light' in theme ? 'auto' : theme.scheme
  sheet.replaceSync(themeToCss(theme))
}
