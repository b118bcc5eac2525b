import type * as JavaScriptEngine from '@shikijs/engine-javascript'
import {compilePattern, createJavaScriptEngine} from '#platform'

export {createOnigurumaEngine, loadWasm} from '../highlighter/oniguruma.ts'
export * from './bundle-full.ts'
export type {BuiltinLanguage, BuiltinTheme} from './types.ts'

export const createJavaScriptRegexEngine: typeof JavaScriptEngine.createJavaScriptRegexEngine = createJavaScriptEngine
export const defaultJavaScriptRegexConstructor: typeof JavaScriptEngine.defaultJavaScriptRegexConstructor =
  compilePattern
