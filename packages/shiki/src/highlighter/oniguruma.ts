// Shiki's WebAssembly engine, which is imported only when it is asked for.
import type * as Oniguruma from '@shikijs/engine-oniguruma'
import type {WebAssemblyInstantiator} from '@shikijs/types'

export const createOnigurumaEngine: typeof Oniguruma.createOnigurumaEngine = async (options) =>
  (await import('@shikijs/engine-oniguruma')).createOnigurumaEngine(options)

export const loadWasm: typeof Oniguruma.loadWasm = async (options) =>
  (await import('@shikijs/engine-oniguruma')).loadWasm(options)

/** It goes through `imports`, so that the condition `unwasm` counts as it does for `shiki/wasm`. */
export const importWasm = (): Promise<{default: WebAssemblyInstantiator}> => import('#wasm')
