// The tables of packages/shiki, which are facts about the installed Shiki: its names, and what each language brings.
import fs from 'node:fs'
import {fileURLToPath} from 'node:url'
import type {BundledLanguageInfo, LanguageRegistration} from 'shiki'
import {fingerprintOf} from '../packages/shiki/src/highlighter/fingerprint.ts'
import {lines, literal} from './generate-metadata.ts'

const header = '// Generated from the installed Shiki by `npm run generate`. Do not edit.'
const union = (names: string[]) => names.toSorted().map(literal).join(' | ')

/** The names that Shiki has a file for in `dist/langs` or `dist/themes`. */
export function shikiFiles(folder: 'langs' | 'themes'): string[] {
  const files = fs.readdirSync(fileURLToPath(new URL(folder, import.meta.resolve('shiki'))))
  return files.flatMap((file) => /^(.+)\.mjs$/.exec(file)?.[1] ?? []).sort()
}

/** Each grammar, after those that it brings along. Some are only parts of others, and in no list. */
async function loadGrammars(): Promise<LanguageRegistration[][]> {
  const lists = await Promise.all(
    shikiFiles('langs').map(async (name) => (await import(/* @vite-ignore */ `@shikijs/langs/${name}`)).default)
  )
  return [...new Set<LanguageRegistration[]>(lists)]
}

function renderRow({import: _, ...facts}: {id: string; import: unknown}, from: string): string {
  return `  {${literal(facts).slice(1, -1)}, import: () => import('${from}/${facts.id}')},`
}

function renderLanguages(list: BundledLanguageInfo[]): string {
  return lines(
    header,
    "import type {BundledLanguageInfo} from '@shikijs/types'",
    '',
    `export type BundledLanguage = ${union(list.flatMap(({id, aliases = []}) => [id, ...aliases]))}`,
    '',
    'export const languages: BundledLanguageInfo[] = [',
    ...list.map((language) => renderRow(language, '@shikijs/langs')),
    ']'
  )
}

async function renderThemes(): Promise<string> {
  const {bundledThemesInfo} = await import('shiki/themes')
  return lines(
    header,
    "import type {BundledThemeInfo} from '@shikijs/types'",
    '',
    `export type BundledTheme = ${union(bundledThemesInfo.map(({id}) => id))}`,
    '',
    'export const bundledThemesInfo: BundledThemeInfo[] = [',
    ...bundledThemesInfo.map((theme) => renderRow(theme, '@shikijs/themes')),
    ']'
  )
}

function renderRecord(comment: string, declaration: string, rows: [string, unknown][], ...imports: string[]): string {
  const body = rows.map(([name, value]) => `  ${literal(name)}: ${literal(value)},`)
  return lines(header, ...imports, '', `/** ${comment} */`, `export const ${declaration} = {`, ...body, '}')
}

async function renderFingerprints(): Promise<string> {
  const grammars = (await loadGrammars()).map((list) => list.at(-1)!)
  const rows = grammars.map((grammar): [string, number] => [grammar.name, fingerprintOf(grammar)])
  return renderRecord("Shiki's grammars, as `fingerprintOf` sees them.", 'fingerprints: Record<string, number>', rows)
}

async function renderOutlines(): Promise<string> {
  const rows = (await loadGrammars()).map((list): [string, object] => {
    const {name, scopeName, aliases, embeddedLangs, embeddedLangsLazy, injectTo} = list.at(-1)!
    const brings = [...new Set(list.map((grammar) => grammar.name))]
    return [
      name,
      {name, scopeName, aliases, embeddedLangs, embeddedLangsLazy, injectTo, brings, patterns: [], repository: {}}
    ]
  })
  return renderRecord(
    "Shiki's grammars without their rules. `brings` is what importing one gives, with itself.",
    'outlines: Record<string, LanguageRegistration & {brings: string[]}>',
    rows,
    "import type {LanguageRegistration} from '@shikijs/types'"
  )
}

export const shikiTables: Record<string, () => Promise<string>> = {
  'packages/shiki/src/generated/languages.ts': async () =>
    renderLanguages((await import('shiki/langs')).bundledLanguagesInfo),
  'packages/shiki/src/generated/web-languages.ts': async () =>
    renderLanguages((await import('shiki/bundle/web')).bundledLanguagesInfo),
  'packages/shiki/src/generated/themes.ts': renderThemes,
  'packages/shiki/src/generated/fingerprints.ts': renderFingerprints,
  'packages/shiki/src/generated/outlines.ts': renderOutlines
}
