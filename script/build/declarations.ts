// Writes one set of declarations, as CommonJS, since both kinds of module can import that. An entry has a small file
// of each kind, and all languages share one of each.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {Visitor} from 'rolldown/utils'
import {entryNames, functions, sourceOf} from '../entries.ts'
import {outputOf, root, specifier, write, written} from './files.ts'
import {type Edit, edited, parsed} from './syntax.ts'
import {isSourcePath, usedDeclarations} from './used-declarations.ts'

const declarationsOf = (source: string): string => `${source.slice(0, source.lastIndexOf('.'))}.d.ts`

/** The declarations that a project's entries need, by their source files. */
export function declarationsFor(project: string, entries: string[]): Map<string, string> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hastlight-types-'))
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc')
  const {status} = spawnSync(process.execPath, [tsc, '--project', project, '--outDir', folder], {
    cwd: root,
    stdio: 'inherit'
  })
  if (status !== 0) process.exitCode = 1
  const used = usedDeclarations(entries, (source) => fs.readFileSync(path.join(folder, declarationsOf(source)), 'utf8'))
  fs.rmSync(folder, {recursive: true})
  return used
}

export function writeDeclarations(): void {
  const entryFiles = entryNames.map(sourceOf)
  for (const [source, text] of declarationsFor('tsconfig.build.json', entryFiles)) {
    const output = declarationsOf(outputOf(source))
    const isEntry = entryFiles.includes(source)
    for (const file of isEntry ? [output, `cjs/${output}`] : [`cjs/${output}`]) {
      const linked = withSpecifiers(text, (relative) => {
        const imported = path.posix.join(path.posix.dirname(source), relative)
        return specifier(file, (file === output && entryFiles.includes(imported) ? '' : 'cjs/') + outputOf(imported))
      })
      write(file, linked)
    }
  }

  // Checkers of packages do not follow `export *`, and would take these entries for a lone default export.
  for (const name of ['index', 'common']) write(`cjs/${name}.d.ts`, written.get('cjs/core.d.ts')!)
  for (const name of functions) write(`cjs/${name}.d.ts`, asFunction(written.get(`cjs/${name}.d.ts`)!, name))
  const language = "declare const language: import('./core.js').Language\nexport default language\n"
  for (const file of ['language.d.ts', 'cjs/language.d.ts']) write(file, language)
}

/** Changes each relative specifier: in declarations, every string that is the path of a source file. */
export function withSpecifiers(text: string, change: (relative: string) => string): string {
  const edits: Edit[] = []
  new Visitor({
    Literal({value, start, end}) {
      if (isSourcePath(value)) edits.push([start + 1, end - 1, change(value)])
    }
  }).visit(parsed(text, 'types.d.ts').program)
  return edited(text, edits)
}

/** The declarations of a module that is a function, from those of an entry that re-exports it and some types. */
function asFunction(text: string, name: string): string {
  const exported = parsed(text, 'types.d.ts').module.staticExports.flatMap(({entries}) => entries)
  const imports = exported.map(({isType, importName, moduleRequest}) => ({
    isType,
    member: importName.name,
    type: `import('${moduleRequest?.value}').${importName.name}`
  }))
  const aliases = imports.filter(({isType}) => isType).map(({member, type}) => `  type ${member} = ${type};`)
  return `declare const ${name}: typeof ${imports.find(({isType}) => !isType)?.type};
declare namespace ${name} {
${aliases.join('\n')}
}
export = ${name};
`
}
