// Finds the declarations that the entries need. Most modules also export what only other modules use.
import path from 'node:path'
import {Visitor} from 'rolldown/utils'
import {type Edit, edited, parsed} from './syntax.ts'

const EVERY_NAME = '*'

interface Statement {
  /** Where it starts, with its doc comment. */
  start: number
  end: number
  /** The names that it declares or imports. With none, as in `export * from`, it is always kept. */
  names: string[]
  /** The names that it mentions, which may be more than it needs. */
  mentions: string[]
  /** The relative specifiers in it. */
  imports: string[]
}

function statementsOf(text: string): Statement[] {
  const {program, comments} = parsed(text, 'types.d.ts')
  return program.body.map((node) => {
    const mentions: string[] = []
    const imports: string[] = []
    new Visitor({
      Identifier: ({name}) => void mentions.push(name),
      Literal: ({value}) => void (isSourcePath(value) && imports.push(value))
    }).visit({...program, body: [node]})
    const declaration = (node.type === 'ExportNamedDeclaration' && node.declaration) || node
    const declarators = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
    const declared = declarators.flatMap((each) => ('id' in each && each.id?.type === 'Identifier' ? each.id.name : []))
    const comment = comments.find(({end}) => end <= node.start && text.slice(end, node.start).trim() === '')
    const start = comment?.type === 'Block' ? comment.start : node.start
    return {start, end: node.end, names: node.type === 'ImportDeclaration' ? mentions : declared, mentions, imports}
  })
}

export const isSourcePath = (value: unknown): value is string =>
  typeof value === 'string' && value.startsWith('.') && value.endsWith('.ts')

/** The text of each file that is needed, by its source, without the statements that are not. */
export function usedDeclarations(entries: string[], read: (source: string) => string): Map<string, string> {
  const files = new Map<string, {text: string; unused: Set<Statement>}>()

  function use(source: string, names: string[]): void {
    if (!files.has(source)) {
      const text = read(source)
      files.set(source, {text, unused: new Set(statementsOf(text))})
    }
    const {unused} = files.get(source)!
    const isWanted = (name: string) => names.includes(name) || names.includes(EVERY_NAME)
    for (const statement of unused) {
      if (statement.names.length > 0 && !statement.names.some(isWanted)) continue
      unused.delete(statement)
      const {mentions, imports} = statement
      use(source, mentions)
      for (const relative of imports)
        use(path.posix.join(path.posix.dirname(source), relative), mentions.length > 0 ? mentions : [EVERY_NAME])
    }
  }

  for (const entry of entries) use(entry, [EVERY_NAME])
  return new Map(
    [...files].map(([source, {text, unused}]) => {
      const removals = [...unused].map(({start, end}): Edit => [start, end, ''])
      return [source, edited(text, removals)]
    })
  )
}
