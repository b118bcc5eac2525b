// The two changes to JavaScript that no bundler offers. Each finds its places with a parser.
import {type FunctionDeclaration, parse, tokenizer, tokTypes} from 'acorn'

const options = {ecmaVersion: 'latest', sourceType: 'module'} as const

export type Edit = [start: number, end: number, text: string]

/** The edits are in the order of the code, and do not overlap. */
export function edited(code: string, edits: Edit[]): string {
  return edits.reduceRight((result, [start, end, text]) => result.slice(0, start) + text + result.slice(end), code)
}

/**
 * V8 skims each function when it loads a script, and parses it again at its first call. In parentheses it is parsed
 * only once, which takes a sixth off a cold page. The functions move to the top, since a `const` is not hoisted.
 */
export function withEagerFunctions(code: string): string {
  const functions = parse(code, options).body.filter(
    (node): node is FunctionDeclaration => node.type === 'FunctionDeclaration'
  )
  const constants = functions.map(
    ({id, start, end}) => `const ${id.name} = (${code.slice(start, id.start)}${code.slice(id.end, end)});\n`
  )
  const removals = functions.map(({start, end}): Edit => [start, end, ''])
  // Reversed, they zip best.
  return constants.reverse().join('') + edited(code, removals)
}

/** Replaces each `import('…')` for whose specifier `replacement` gives an expression. */
export function withImportsReplaced(code: string, replacement: (specifier: string) => string | undefined): string {
  const tokens = [...tokenizer(code, options)]
  const edits = tokens.flatMap(({type, start}, index): Edit[] => {
    const [open, specifier, close] = tokens.slice(index + 1, index + 4)
    if (type !== tokTypes._import || open.type !== tokTypes.parenL || specifier.type !== tokTypes.string) return []
    const text = replacement(code.slice(specifier.start + 1, specifier.end - 1))
    return text ? [[start, close.end, text]] : []
  })
  return edited(code, edits)
}
