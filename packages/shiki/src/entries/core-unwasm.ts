// For hosts that import WebAssembly as a module, such as Nitro on Cloudflare.
import {setDefaultWasmLoader} from '@shikijs/engine-oniguruma'
import {importWasm} from '../highlighter/oniguruma.ts'

export * from './core.ts'

setDefaultWasmLoader(importWasm)
