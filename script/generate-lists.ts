// The text of each file that is derived from lang/*.ts.
import {weights} from '../src/detect/guess/weights.ts'
import {rareFiles, rareShebangs} from '../src/detect/rare-names.ts'
import {languageScopes} from '../src/themes/vscode/scopes/index.ts'
import {commonLanguages} from './common-languages.ts'
import {renderUsualTable, renderWholeTable} from './generate-loaders.ts'
import {renderAll, renderCommon} from './generate-lowlight.ts'
import {header, identifier, lines, loadModules, type Metadata, moduleNames, withUsed} from './generate-metadata.ts'

export const generatedFiles: Record<string, () => string | Promise<string>> = {
  'index.ts': () => renderEntry(moduleNames(), '.'),
  'entries/common.ts': () => renderEntry(commonLanguages.toSorted(), '..'),
  'docs/languages.md': renderPage,
  'src/themes/vscode/aliases.ts': renderAliases,
  'src/detect/guess/aliases.ts': renderGuessedNames,
  'src/detect/table.ts': renderTable,
  'src/highlighter/lazy/table.ts': renderWholeTable,
  'src/highlighter/lazy/usual-table.ts': renderUsualTable,
  'src/hosts/lowlight/all.ts': renderAll,
  'src/hosts/lowlight/common.ts': renderCommon
}

function renderEntry(names: string[], root: string): string {
  return lines(
    header,
    `import {register} from '${root}/core.ts'`,
    ...names.map((name) => `import ${identifier(name)} from '${root}/lang/${name}.ts'`),
    '',
    `export * from '${root}/core.ts'`,
    `export {default} from '${root}/core.ts'`,
    '',
    ...names.map((name) => `register(${identifier(name)})`)
  )
}

async function renderPage(): Promise<string> {
  const modules = await loadModules()
  const code = (list: readonly string[] = []) => list.map((each) => `\`${each}\``).join(' ')
  const listed = (names = '') => names.match(/\S+/g) ?? []
  const row = (language: Metadata) => {
    // A language with no module of its own, such as `xml`, is listed with the one that defines it.
    const own = [language, ...(language.uses ?? []).filter((used) => !modules.includes(used))]
    const files = own.flatMap((each) => [...(each.files ?? []), ...listed(rareFiles[each.name])])
    const shebangs = [...(language.shebangs ?? []), ...listed(rareShebangs[language.name])]
    const name = commonLanguages.includes(language.name) ? `**\`${language.name}\`**` : code([language.name])
    const cells = [name, code(language.aliases), code(files), code(shebangs)]
    return `| ${cells.join(' | ')} |`
  }
  return lines(
    `<!-- ${header.slice('// '.length)} -->`,
    '',
    '# Languages',
    '',
    `\`hastlight\` registers all ${modules.length}, and \`hastlight/common\` the ${commonLanguages.length} in bold.`,
    'Each is the default export of `hastlight/lang/<name>`.',
    'With `diff`, `diff-<name>` is a diff of any registered language.',
    '',
    '| Name | Aliases | Files | Shebangs |',
    '|---|---|---|---|',
    ...modules.map(row)
  )
}

async function renderTable(): Promise<string> {
  const languages = withUsed(...(await loadModules()))
  return lines(
    header,
    '',
    '/** The language of each whole file name or glob, in lower case. */',
    ...renderMap('files', claims(languages, 'files')),
    '',
    '/** The language of each interpreter that a shebang can name. */',
    ...renderMap('shebangs', claims(languages, 'shebangs'))
  )
}

/** Each of these names, with the language's others. */
async function withAliases(names: readonly string[]): Promise<string[][]> {
  const languages = [...withUsed(...(await loadModules()))]
  // An alias that two languages list, such as `rss`, means the one that is registered later.
  const owners = new Map(languages.flatMap(({name, aliases = []}) => [name, ...aliases].map((each) => [each, name])))
  const aliasesOf = (name: string) => [...owners.keys()].filter((each) => each !== name && owners.get(each) === name)
  return names.toSorted().map((name) => [name, ...aliasesOf(name)])
}

async function renderGuessedNames(): Promise<string> {
  const rows = await withAliases(weights.labels.slice(weights.plainCount))
  return lines(
    header,
    '',
    '/** The name of each language that the model knows, and then its aliases. */',
    'export const aliases: readonly string[] = [',
    rows.map((names) => `  '${names.join(' ')}'`).join(',\n'),
    ']'
  )
}

async function renderAliases(): Promise<string> {
  const named = await withAliases(languageScopes.flatMap((language) => language.names))
  const rows = named.flatMap(([name, ...aliases]) => (aliases.length > 0 ? `  '${name}': '${aliases.join(' ')}'` : []))
  return lines(
    header,
    '',
    '/** The other names of the languages that have scopes of their own. A page may use any of them in a class. */',
    '// biome-ignore format: one line for each language',
    'export const aliases: Readonly<Record<string, string>> = {',
    rows.join(',\n'),
    '}'
  )
}

/** Maps each file name or interpreter to the one language that claims it. */
export function claims(languages: Iterable<Metadata>, field: 'files' | 'shebangs'): Map<string, string> {
  const owners = new Map<string, string>()
  for (const {name, [field]: keys = []} of languages) {
    for (const key of keys) {
      if (!/^[^*?[{/\\']*\*?[^*?[{/\\']*$/.test(key)) {
        throw new Error(
          `${name} lists \`${key}\` in \`${field}\`: expected a name with no folder and at most one \`*\``
        )
      }
      const owner = owners.get(key.toLowerCase()) ?? name
      if (owner !== name) throw new Error(`Both ${owner} and ${name} list \`${key}\` in \`${field}\`: keep it in one`)
      owners.set(key.toLowerCase(), name)
    }
  }
  return owners
}

function renderMap(name: string, map: Map<string, string>): string[] {
  const rows = [...map.keys()].sort().map((key) => `  ['${key}', '${map.get(key)}']`)
  return [`export const ${name}: ReadonlyMap<string, string> = new Map([`, rows.join(',\n'), '])']
}
