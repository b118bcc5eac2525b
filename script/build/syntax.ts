// The changes to code that no bundler offers. Each finds its places with the bundler's parser.
import path from 'node:path'
import {transform} from 'esbuild'
import {parseSync, Visitor} from 'rolldown/utils'
import {languageFolders} from './files.ts'

export type Edit = [start: number, end: number, text: string]

/** The edits are in the order of the code, and do not overlap. */
export function edited(code: string, edits: Edit[]): string {
  return edits.reduceRight((result, [start, end, text]) => result.slice(0, start) + text + result.slice(end), code)
}

export function parsed(code: string, file = 'module.js'): ReturnType<typeof parseSync> {
  const result = parseSync(file, code)
  if (result.errors.length > 0) throw new SyntaxError(result.errors[0].message)
  return result
}

/**
 * V8 skims each function when it loads a script, and parses it again at its first call. In parentheses it is parsed
 * only once, which takes a sixth off a cold page. The functions move to the top, since a `const` is not hoisted.
 */
export function withEagerFunctions(code: string): string {
  const functions = parsed(code).program.body.flatMap((node) => (node.type === 'FunctionDeclaration' ? node : []))
  const constants = functions.map(
    ({id, start, end}) => `const ${id!.name} = (${code.slice(start, id!.start)}${code.slice(id!.end, end)});\n`
  )
  const removals = functions.map(({start, end}): Edit => [start, end, ''])
  // Reversed, they zip best.
  return constants.reverse().join('') + edited(code, removals)
}

/** Writes a module's own numbers where they are used. The bundler does that only for those that are imported. */
export async function withNumbersInlined(code: string): Promise<string> {
  const {program, module} = parsed(code)
  const exported = module.staticExports.flatMap(({entries}) => entries.map(({localName}) => localName.name))
  const define: Record<string, string> = {}
  const removals = program.body.flatMap((node): Edit[] => {
    if (node.type !== 'VariableDeclaration' || node.kind !== 'const' || node.declarations.length > 1) return []
    const [{id, init}] = node.declarations
    const isNumber = init?.type === 'Literal' && typeof init.value === 'number'
    if (!isNumber || id.type !== 'Identifier' || exported.includes(id.name)) return []
    define[id.name] = String(init.value)
    return [[node.start, node.end, '']]
  })
  return removals.length > 0 ? (await transform(edited(code, removals), {define})).code : code
}

/** The bundler keeps the import of a module whose constants it has inlined. It would cost a request, and a warning. */
export function withoutBareImports(code: string): string {
  const bare = parsed(code).module.staticImports.filter(({entries}) => entries.length === 0)
  return edited(
    code,
    bare.map(({start, end}) => [start, end, ''])
  )
}

/** Lets a user's bundler drop each unused constant of a source file that is made by calls. */
export function withPureConstants(source: string): string {
  const edits = parsed(source, 'module.ts').program.body.flatMap((node) => {
    const declaration = node.type === 'ExportNamedDeclaration' ? node.declaration : node
    if (declaration?.type !== 'VariableDeclaration') return []
    return declaration.declarations.flatMap(({init}): Edit[] => {
      if (!init || init.type === 'Literal' || init.type === 'ArrowFunctionExpression') return []
      return [[init.start, init.end, `/* @__PURE__ */ (() => (${source.slice(init.start, init.end)}))()`]]
    })
  })
  return edited(source, edits)
}

/** Replaces each `import()` of a language with the expression that `replacement` gives for its name and folder. */
export function withLanguageImports(code: string, replacement: (name: string, folder: string) => string): string {
  const edits: Edit[] = []
  new Visitor({
    ImportExpression({source, start, end}) {
      if (source.type !== 'Literal') return
      const {dir, name} = path.posix.parse(String(source.value))
      const folder = path.posix.basename(dir)
      if (languageFolders.includes(folder)) edits.push([start, end, replacement(name, folder)])
    }
  }).visit(parsed(code).program)
  return edited(code, edits)
}
