// Cuts lang/*.facts.ts into a table for each part that needs some of the facts.
import type {Facts, Scopes} from '../lang/facts/types.ts'
import {header, lines, loadFacts, withAliases} from './generate-metadata.ts'

const literal = (value: unknown) => JSON.stringify(value)

/** Each language that has this fact, with its value. */
async function column<Field extends keyof Facts>(field: Field): Promise<[string, NonNullable<Facts[Field]>][]> {
  return [...(await loadFacts())].flatMap(([name, {[field]: value}]) => (value ? [[name, value]] : []))
}

export async function renderRareNames(): Promise<string> {
  const table = async (field: 'rareFiles' | 'rareShebangs') => [
    `export const ${field}: Record<string, string> = {`,
    ...(await column(field)).map(([name, list]) => `  ${literal(name)}: ${literal(list.trim().replace(/\s+/g, ' '))},`),
    '}'
  ]
  return lines(header, '', ...(await table('rareFiles')), '', ...(await table('rareShebangs')))
}

export async function renderStandIns(): Promise<string> {
  return lines(
    header,
    '',
    '/** For a language, one whose grammar colours it nearly as well. */',
    'export const standIns: ReadonlyMap<string, string> = new Map([',
    ...(await column('standIn')).map((row) => `  ${literal(row)},`),
    '])'
  )
}

/** Languages that say the same share a row, since a theme has rules for each row. */
export async function renderScopes(): Promise<string> {
  const tables: Scopes[] = []
  const rows = new Map<string, string[]>()
  for (const [name, {root, suffix, text, scopes = {}}] of await column('vscode')) {
    if (!tables.some((table) => literal(table) === literal(scopes))) tables.push(scopes)
    const key = literal({root, suffix, text, scopes})
    rows.set(key, [...(rows.get(key) ?? []), name])
  }
  // The shorter come first, so that the longer can start from them.
  tables.sort((a, b) => Object.keys(a).length - Object.keys(b).length)
  const renderRow = async ([key, languages]: [string, string[]]) => {
    const {scopes, ...rest} = JSON.parse(key)
    const names = (await withAliases(languages)).flat().join(' ')
    const index = tables.findIndex((table) => literal(table) === literal(scopes))
    return `  {${literal({names, ...rest}).slice(1, -1)}, scopes: scopes${index}},`
  }
  return lines(
    header,
    "import type {LanguageScopes, Scopes} from '../themes/vscode/scopes.ts'",
    '',
    ...tables.map((table, index) => `const scopes${index}: Scopes = ${renderTable(table, tables.slice(0, index))}`),
    '',
    'export const languageScopes: readonly LanguageScopes[] = [',
    ...(await Promise.all([...rows].map(renderRow))),
    ']'
  )
}

/** Spreads an earlier table where that is shorter. Its keys must be the first of this one's, as their order counts. */
function renderTable(table: Scopes, earlier: Scopes[]): string {
  const keys = Object.keys(table)
  const beyond = (base: Scopes) =>
    keys.filter((key) => table[key] !== base[key]).map((key) => `${literal(key)}: ${literal(table[key])}`)
  const spreads = earlier.flatMap((base, index) =>
    Object.keys(base).every((key, place) => key === keys[place]) ? [[`...scopes${index}`, ...beyond(base)]] : []
  )
  const [shortest] = [beyond({}), ...spreads].sort((a, b) => a.length - b.length)
  return `{${shortest.join(', ')}}`
}
