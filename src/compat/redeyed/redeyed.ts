import {compileConfig, invalid, type Table} from './config.ts'
import {readSource, type Source} from './source.ts'
import type {Config, Info, Options, Result, Token} from './types.ts'

/**
 * Wraps or replaces the tokens of JavaScript, as the config says.
 *
 * @example redeyed('let a', {Keyword: {_default: '<b>:</b>'}}).code //=> '<b>let</b> a'
 */
export function redeyed(code: string, config: Config, options?: (Options & {nojoin?: false}) | null): Result
export function redeyed(code: string, config: Config, options?: Options | null): Result<string | undefined>
export function redeyed(code: string, config: Config, options?: Options | null): Result<string | undefined> {
  if (typeof code !== 'string') throw invalid('code', 'a string', code)
  const tables = compileConfig(config)
  const source = readSource(code, options ?? {})
  const {tokens, comments} = source
  const splits = split(code, source, tables)
  return withAst({ast: undefined, tokens, comments, splits, code: options?.nojoin ? undefined : join(splits)}, source)
}

/** `Array#join` is slow on pieces that are themselves joined. */
function join(pieces: string[]): string {
  let text = ''
  for (const piece of pieces) text += piece ?? ''
  return text
}

/** A getter takes longer to make than a line takes to read, so it is made only where there is a tree. */
function withAst<Holder extends Pick<Result, 'ast'>>(holder: Holder, {tree}: Source): Holder {
  return tree ? Object.defineProperty(holder, 'ast', {get: tree}) : holder
}

/** Each token of a configured type is a piece, and so is each stretch between two of them. */
function split(code: string, source: Source, tables: Map<string, Table>): string[] {
  const tokens = source.all
  const splits: string[] = []
  let done = 0
  const infoAt = (tokenIndex: number): Info => withAst({tokenIndex, tokens, ast: undefined, code}, source)

  for (let index = 0; index < tokens.length; index++) {
    const {type, value, range} = tokens[index]
    const table = tables.get(type)
    if (!table) continue
    if (done < range[0]) splits.push(code.slice(done, range[0]))
    done = range[1]
    const text = code.slice(range[0], done)
    const rule = table.byText?.get(value) ?? table.otherwise
    const result = typeof rule === 'function' ? rule(text, infoAt(index)) : rule._before + text + rule._after
    if (typeof result !== 'object' || result === null) splits.push(result ?? '')
    else {
      splits.push(result.replacement)
      const kept = indexOfSkipped(tokens, index, result.skipPastToken)
      if (kept > index) done = tokens[kept - 1].range[1]
      index = kept
    }
  }
  if (done < code.length) splits.push(code.slice(done))
  return splits
}

/** Goes by position, so a copy of a token serves too. */
function indexOfSkipped(tokens: Token[], from: number, token: Token | undefined): number {
  if (!token) return from
  for (let index = from; index < tokens.length; index++) {
    if (tokens[index].range[0] === token.range?.[0]) return index
  }
  throw invalid('skipPastToken', `one of \`tokens\`, at index ${from} or later`, token)
}
