// The outputs that go through transformers.
import * as shiki from '@shikijs/core'
import {setLastGrammarStateToMap} from '@shikijs/primitive'
import type {
  CodeToHastOptions,
  CodeToHastRenderOptions,
  ShikiPrimitive,
  ShikiTransformerContextCommon
} from '@shikijs/types'
import {codeToTokens} from '../tokens/outputs.ts'
import {hooksOf, runHooks, transformersOf} from './hooks.ts'
import {serialize} from './serialize.ts'
import {writeTree} from './tree.ts'
import {regroup} from './whitespace.ts'

function createContext(primitive: ShikiPrimitive, options: CodeToHastOptions): ShikiTransformerContextCommon {
  return {
    meta: {},
    options,
    codeToHast: (code, inner) => codeToHast(primitive, code, inner),
    codeToTokens: (code, inner) => codeToTokens(primitive, code, inner)
  }
}

export const codeToHast: typeof shiki.codeToHast = (
  primitive,
  code,
  options,
  context = createContext(primitive, options)
) => {
  const transformers = transformersOf(options)
  const source = runHooks(hooksOf(transformers, 'preprocess'), context, code, options)
  const {tokens: lines, fg, bg, themeName, rootStyle, grammarState} = codeToTokens(primitive, source, options)
  regroup(lines, options)
  // In V8, a spread with further properties takes longer than lexing a line.
  const withSource = Object.assign({}, context, {source})
  const tokens = runHooks(hooksOf(transformers, 'tokens'), withSource, lines)

  const framed: CodeToHastRenderOptions = Object.assign({}, options, {
    fg,
    bg,
    themeName,
    rootStyle: options.rootStyle ?? rootStyle
  })
  if ((options.structure ?? 'classic') !== 'classic')
    return shiki.tokensToHast(tokens, framed, withSource, grammarState)
  // The hooks so far may have added transformers.
  const root = writeTree(tokens, framed, withSource, transformersOf(options))
  if (grammarState) setLastGrammarStateToMap(root, grammarState as Parameters<typeof setLastGrammarStateToMap>[1])
  return root
}

export const codeToHtml: typeof shiki.codeToHtml = (primitive, code, options) => {
  const context = createContext(primitive, options)
  const root = codeToHast(primitive, code, options, context)
  // A `root` hook may give any node.
  const html = root.type === 'root' ? serialize(root) : shiki.hastToHtml(root)
  return runHooks(hooksOf(transformersOf(options), 'postprocess'), context, html, options)
}
