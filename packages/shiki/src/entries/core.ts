export * from '@shikijs/core'
export {createBundledHighlighter} from '../highlighter/bundled.ts'
export {createHighlighterCore, createHighlighterCoreSync, getSingletonHighlighterCore} from '../highlighter/create.ts'
export {
  createShikiPrimitive,
  createShikiPrimitive as createShikiInternalSync,
  createShikiPrimitiveAsync,
  createShikiPrimitiveAsync as createShikiInternal
} from '../highlighter/primitive.ts'
export {codeToHast, codeToHtml} from '../render/outputs.ts'
export {codeToTokens, codeToTokensBase, codeToTokensWithThemes, getLastGrammarState} from '../tokens/outputs.ts'

declare module '@shikijs/types' {
  interface HighlighterCoreOptions<Sync extends boolean = false> {
    /** Languages that stay on Shiki's own engine, by name or alias. `'*'` stands for all. */
    textMateLangs?: readonly string[] | undefined
  }
  interface BundledHighlighterOptions<L extends string, T extends string> {
    /** Languages that stay on Shiki's own engine, by name or alias. `'*'` stands for all. */
    textMateLangs?: readonly string[] | undefined
  }
}
