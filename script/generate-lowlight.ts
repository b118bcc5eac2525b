// `common` and `all` of `hastlight/lowlight`: our languages, under the names that lowlight's users write.
import {commonLanguages} from './common-languages.ts'
import {header, identifier, lines, loadFacts, moduleNames} from './generate-metadata.ts'

/** Each name of lowlight's that is no module of ours, and the module that is nearest. */
const modules: Record<string, string> = Object.fromEntries(
  [...(await loadFacts())].flatMap(([module, {highlightJs = []}]) => highlightJs.map((name) => [name, module]))
)

/** What lowlight's `common` has, and `hastlight/common` does not. */
const alsoCommon = ['php-template', 'python-repl', 'shell', 'wasm', 'xml']

/** Editors show the list in a menu, so it has no second name for `xml` or `shell`, and no mere base of a language. */
const unlisted = ['clike', 'markup', 'markup-templating', 'shell-session']

export const renderCommon = (): string =>
  render(
    'common',
    [...commonLanguages, ...alsoCommon],
    "The languages of lowlight's `common` and of `hastlight/common`."
  )

export const renderAll = (): string => render('all', [...moduleNames(), ...Object.keys(modules)], 'Every language.')

function render(list: string, names: string[], comment: string): string {
  const listed = [...new Set(names)].filter((name) => !unlisted.includes(name))
  const ours = moduleNames()
  const moduleOf = (name: string) => (ours.includes(name) ? name : modules[name])
  const row = (name: string) => (name === 'plaintext' ? '  plaintext' : `  '${name}': ${identifier(moduleOf(name))}`)
  return lines(
    header,
    ...[...new Set(listed.map(moduleOf))]
      .sort()
      .map((name) => `import ${identifier(name)} from '../../lang/${name}.ts'`),
    "import type {Languages} from '../hosts/lowlight/names.ts'",
    "import {plaintext} from '../hosts/lowlight/plaintext.ts'",
    '',
    `/** ${comment} */`,
    `export const ${list}: Languages = {`,
    [...listed, 'plaintext'].sort().map(row).join(',\n'),
    '}'
  )
}
