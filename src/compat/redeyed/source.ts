// Reads code into tokens and a tree, with our tokenizer and acorn or with the user's parser.
import {Parser as Acorn, type Options as AcornOptions} from 'acorn'
import acornJsx from 'acorn-jsx'
import {parse as parseLoosely} from 'acorn-loose'
import {invalid} from './config.ts'
import {shebang, tokenize} from './tokenize.ts'
import type {Options, Parser, Program, Token} from './types.ts'

export interface Source {
  tokens: Token[]
  comments: Token[]
  /** Tokens and comments, in order. */
  all: Token[]
  /** Only there if a tree was asked for. */
  tree: (() => Program) | undefined
}

const acornOptions: AcornOptions = {
  ecmaVersion: 'latest',
  ranges: true,
  locations: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false
}

const JsxAcorn = Acorn.extend(acornJsx())

export function readSource(code: string, {buildAst, jsx, parser}: Options): Source {
  const wantsTree = Boolean(buildAst || jsx)
  if (parser) return readWith(parser, code, wantsTree, Boolean(jsx))
  const source = partition(tokenize(code, Boolean(jsx)))
  const {tokens, comments} = source
  let ast: Program | undefined
  // Parsed on first use, since most who ask for JSX want only its tokens.
  if (wantsTree) source.tree = () => (ast ??= Object.assign(parse(code), {tokens, comments}))
  return source
}

/** As a script, else as a module, else as the nearest program that makes sense. */
function parse(code: string): Pick<Program, 'type' | 'body'> {
  for (const sourceType of ['script', 'module'] as const) {
    try {
      return JsxAcorn.parse(code, {...acornOptions, sourceType})
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
    }
  }
  return parseLoosely(code, acornOptions)
}

function readWith(parser: Parser, text: string, wantsTree: boolean, jsx: boolean): Source {
  const code = text.replace(shebang, (line) => ' '.repeat(line.length))
  const options = {tokens: true, comment: true, range: true, loc: true, tolerant: true, ...(jsx && {jsx})}
  if (!wantsTree && typeof parser.tokenize === 'function') {
    const seen: Token[] = []
    const listed = parser.tokenize(code, options, (token) => {
      seen.push(token as Token)
      return token
    }) as Token[] & {comments?: Token[]}
    return partition(inOrder(seen.length > 0 ? seen : listed, listed?.comments))
  }
  if (typeof parser.parse !== 'function') throw invalid('options.parser.parse', 'a function', parser.parse)
  const ast = parser.parse(code, options) as Program
  return {...partition(inOrder(ast.tokens, ast.comments)), tree: wantsTree ? () => ast : undefined}
}

function inOrder(tokens: Token[] = [], comments: Token[] = []): Token[] {
  const all = [...tokens, ...comments]
  // esprima's tokenizer says `LineComment` where its parser says `Line`.
  for (const token of all) token.type = token.type.replace(/Comment$/, '')
  return all.sort((a, b) => a.range[0] - b.range[0])
}

function partition(all: Token[]): Source {
  const tokens: Token[] = []
  const comments: Token[] = []
  for (const token of all) (token.type === 'Line' || token.type === 'Block' ? comments : tokens).push(token)
  return {all, tokens, comments, tree: undefined}
}
