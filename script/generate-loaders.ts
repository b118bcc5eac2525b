// The tables from which languages are loaded by name.
import {commonLanguages} from './common-languages.ts'
import {embeddedNames} from './generate-embedded.ts'
import {header, lines, loadModules, type Metadata, withUsed} from './generate-metadata.ts'

const namesOf = ({name, aliases = []}: Metadata) => [name, ...aliases].map((each) => each.toLowerCase())

export async function renderUsualTable(): Promise<string> {
  const {usual, combining} = await makeRows()
  return lines(
    header,
    "import type {Row} from '../highlighter/lazy/catalog.ts'",
    '',
    '/** The common languages, and every one that embeds another or comes along with one. */',
    'export const usualRows: readonly Row[] = [',
    usual.join(',\n'),
    ']',
    '',
    '/** The names that can stand before another, as in `diff-js`. */',
    `export const combining: readonly string[] = [${combining.map((name) => `'${name}'`).join(', ')}]`
  )
}

export async function renderWholeTable(): Promise<string> {
  const {rare} = await makeRows()
  return lines(
    header,
    "import type {Row} from '../highlighter/lazy/catalog.ts'",
    "import {usualRows} from './usual-loaders.ts'",
    '',
    'export const rows: readonly Row[] = [',
    ['  ...usualRows', ...rare].join(',\n'),
    ']'
  )
}

async function makeRows(): Promise<Record<'usual' | 'rare' | 'combining', string[]>> {
  const modules = await loadModules()
  // A language with no module of its own, such as `xml`, is loaded through the one that defines it.
  const namesIn = (module: Metadata) =>
    [module, ...(module.uses ?? []).filter((used) => !modules.includes(used))].flatMap(namesOf)
  const owners = new Map(modules.flatMap((module) => namesIn(module).map((name) => [name, module])))
  const embedded = new Map(
    modules.map((module) => {
      const names = [...withUsed(module)].flatMap((each) => [...embeddedNames(each)])
      return [module, names.flatMap((name) => owners.get(name.toLowerCase()) ?? [])]
    })
  )
  const companions = new Map(modules.map((module) => [module, companionsOf(module, embedded)]))
  const usual = new Set([
    ...modules.filter((module) => commonLanguages.includes(module.name) || module.combine),
    ...[...companions].flatMap(([module, others]) => (others.length > 0 ? [module, ...others] : []))
  ])

  function row(module: Metadata): string {
    const others = companions.get(module)!.map(({name}) => name)
    const cells = [
      `'${[...new Set(namesIn(module))].join(' ').replaceAll("'", "\\'")}'`,
      `() => import('../../lang/${module.name}.ts')`
    ]
    if (others.length > 0) cells.push(`'${others.sort().join(' ')}'`)
    return `  [${cells.join(', ')}]`
  }

  return {
    usual: modules.filter((module) => usual.has(module)).map(row),
    rare: modules.filter((module) => !usual.has(module)).map(row),
    combining: modules.filter((module) => module.combine).flatMap(namesOf)
  }
}

/** The languages that one embeds, at any depth, less those that are registered with it anyway. */
function companionsOf(module: Metadata, embedded: Map<Metadata, Metadata[]>): Metadata[] {
  const reached = new Set([module])
  // A set's iterator also visits what is added on the way, so this reaches every depth.
  for (const language of reached) for (const guest of embedded.get(language)!) reached.add(guest)
  const included = withUsed(module)
  return [...reached].filter((language) => !included.has(language))
}
