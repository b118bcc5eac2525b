// A bundle cannot load a module in the middle of a call such as `tokenizeLine2`. So here a language's TextMate grammar
// is fetched along with ours, and the JavaScript engine is at hand. `node.ts` says what each export is for.
import {createJavaScriptRegexEngine, defaultJavaScriptRegexConstructor} from '@shikijs/engine-javascript'
import {registerMissing, withEmbedded} from '../../../../src/highlighter/lazy/catalog.ts'
import {partsOf} from '../../../../src/highlighter/lazy/whole.ts'
import {pipeline} from '../../../../src/highlighter/shared.ts'
import type * as Platform from './node.ts'

export const findOwn: typeof Platform.findOwn = (name) => pipeline.find(name)
export const loadOwn: typeof Platform.loadOwn = (names) => registerMissing(withEmbedded(names.flatMap(partsOf)))
export const outlinesOf: typeof Platform.outlinesOf = () => undefined
export const isOutline: typeof Platform.isOutline = () => false
export const grammarOf: typeof Platform.grammarOf = (grammar) => grammar
export const createJavaScriptEngine = createJavaScriptRegexEngine
export const compilePattern = defaultJavaScriptRegexConstructor
