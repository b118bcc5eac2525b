import type * as Shiki from '@shikijs/core'
import {makeSingletonHighlighterCore} from '@shikijs/core'
import type {HighlighterCore, ShikiPrimitive} from '@shikijs/types'
import {codeToHast, codeToHtml} from '../render/outputs.ts'
import {codeToTokens, codeToTokensBase, codeToTokensWithThemes, getLastGrammarState} from '../tokens/outputs.ts'
import {createShikiPrimitive, createShikiPrimitiveAsync} from './primitive.ts'

/** A highlighter is a primitive, which holds languages and themes, with the outputs as its methods. */
export function withOutputs(primitive: ShikiPrimitive): HighlighterCore {
  const bound =
    <Given extends unknown[], Result>(output: (primitive: ShikiPrimitive, ...given: Given) => Result) =>
    (...given: Given) =>
      output(primitive, ...given)
  return {
    getLastGrammarState: bound(getLastGrammarState),
    codeToTokensBase: bound(codeToTokensBase),
    codeToTokensWithThemes: bound(codeToTokensWithThemes),
    codeToTokens: bound(codeToTokens),
    codeToHast: (code, options) => codeToHast(primitive, code, options),
    codeToHtml: bound(codeToHtml),
    getBundledLanguages: () => ({}),
    getBundledThemes: () => ({}),
    ...primitive,
    getInternalContext: () => primitive
  } as HighlighterCore
}

export const createHighlighterCore: typeof Shiki.createHighlighterCore = async (options) =>
  withOutputs(await createShikiPrimitiveAsync(options))

export const createHighlighterCoreSync: typeof Shiki.createHighlighterCoreSync = (options) =>
  withOutputs(createShikiPrimitive(options))

export const getSingletonHighlighterCore: typeof Shiki.getSingletonHighlighterCore =
  /* @__PURE__ */ makeSingletonHighlighterCore(createHighlighterCore)
