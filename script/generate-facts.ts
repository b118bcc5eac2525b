// Cuts lang/*.facts.ts into a table for each part that needs some of the facts.
import type {Facts, Scopes, Trait} from '../lang/facts/types.ts'
import {header, lines, literal, loadFacts, loadModules, withAliases, withUsed} from './generate-metadata.ts'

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

function renderMap(comment: string, name: string, type: string, rows: unknown[][]): string {
  return lines(
    header,
    '',
    `/** ${comment} */`,
    `export const ${name}: ReadonlyMap<string, ${type}> = new Map([`,
    ...rows.map((row) => `  ${literal(row)},`),
    '])'
  )
}

export async function renderStandIns(): Promise<string> {
  const comment = 'For a language, one whose grammar colours it nearly as well.'
  return renderMap(comment, 'standIns', 'string', await column('standIn'))
}

export async function renderEditorNames(): Promise<string> {
  const rows = (await column('modelines')).flatMap(([language, names]) => names.map((name) => [name, language]))
  return renderMap("The editors' own names, where they are no alias of ours.", 'editorNames', 'string', rows)
}

export async function renderRivals(): Promise<string> {
  const languages = [...withUsed(...(await loadModules()))]
  const rivals = new Map<string, string[]>()
  for (const [name, endings] of await column('sharedEndings')) {
    for (const ending of endings) {
      const usual = languages.find(({files}) => files?.some((glob) => glob.toLowerCase() === `*.${ending}`))
      if (!usual) throw new Error(`${name} shares the ending \`${ending}\`, which no language has in its \`files\``)
      rivals.set(ending, [...(rivals.get(ending) ?? [usual.name]), name])
    }
  }
  return renderMap('The languages that share an ending, with the usual one first.', 'rivals', 'string[]', [...rivals])
}

export async function renderLowlightAliases(): Promise<string> {
  const rows = (await column('highlightJsAliases')).flatMap(([, aliases]) => Object.entries(aliases))
  return lines(
    header,
    '',
    '/** The aliases of highlight.js that our languages lack. They give way to a language that has the name. */',
    'export const lackingAliases: Readonly<Record<string, readonly string[]>> = {',
    ...rows.map(([name, aliases]) => `  ${literal(name)}: ${literal(aliases)},`),
    '}'
  )
}

export async function renderTraits(): Promise<string> {
  const traits = await column('traits')
  const having = (trait: Trait) => traits.flatMap(([name, own]) => (own.includes(trait) ? name : []))
  const anyName = async (trait: Trait) => (await withAliases(having(trait))).flat()
  const list = (name: string, names: string[]) => `export const ${name}: readonly string[] = ${literal(names)}`
  return lines(
    header,
    '// The languages that have each trait of lang/facts/types.ts. Where a page gives the name, aliases are listed too.',
    '',
    list('diffs', await anyName('diff')),
    list('interactive', await anyName('interactive')),
    list('transcripts', await anyName('transcript')),
    list('keepingColor', having('keepsColor')),
    list('styleSheetNames', having('styleSheet'))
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
