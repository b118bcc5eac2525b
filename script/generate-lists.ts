// The text of each file that is derived from lang/*.ts, or from the installed Shiki.
import {weights} from '../src/detect/guess/weights.ts'
import {commonLanguages} from './common-languages.ts'
import {
  renderEditorNames,
  renderLowlightAliases,
  renderRareNames,
  renderRivals,
  renderScopes,
  renderStandIns,
  renderTraits
} from './generate-facts.ts'
import {renderUsualTable, renderWholeTable} from './generate-loaders.ts'
import {renderAll, renderCommon} from './generate-lowlight.ts'
import {
  header,
  identifier,
  lines,
  loadFacts,
  loadModules,
  type Metadata,
  moduleNames,
  withAliases,
  withUsed
} from './generate-metadata.ts'
import {shikiTables} from './generate-shiki.ts'

export const generatedFiles: Record<string, () => string | Promise<string>> = {
  'index.ts': () => renderEntry(moduleNames(), '.'),
  'entries/common.ts': () => renderEntry(commonLanguages.toSorted(), '..'),
  'docs/languages.md': renderPage,
  'src/generated/scopes.ts': renderScopes,
  'src/generated/rare-names.ts': renderRareNames,
  'src/generated/stand-ins.ts': renderStandIns,
  'src/generated/rivals.ts': renderRivals,
  'src/generated/editor-names.ts': renderEditorNames,
  'src/generated/traits.ts': renderTraits,
  'src/generated/lowlight-aliases.ts': renderLowlightAliases,
  'src/generated/guessed-names.ts': renderGuessedNames,
  'src/generated/file-names.ts': renderTable,
  'src/generated/loaders.ts': renderWholeTable,
  'src/generated/usual-loaders.ts': renderUsualTable,
  'src/generated/lowlight-all.ts': renderAll,
  'src/generated/lowlight-common.ts': renderCommon,
  ...shikiTables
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
  const facts = await loadFacts()
  const code = (list: readonly string[] = []) => list.map((each) => `\`${each}\``).join(' ')
  const listed = (names = '') => names.match(/\S+/g) ?? []
  const row = (language: Metadata) => {
    // A language with no module of its own, such as `xml`, is listed with the one that defines it.
    const own = [language, ...(language.uses ?? []).filter((used) => !modules.includes(used))]
    const files = own.flatMap((each) => [...(each.files ?? []), ...listed(facts.get(each.name)?.rareFiles)])
    const shebangs = [...(language.shebangs ?? []), ...listed(facts.get(language.name)?.rareShebangs)]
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
