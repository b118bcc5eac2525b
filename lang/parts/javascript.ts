import {token} from '../../src/grammar/index.ts'
import {ecmascript} from './ecmascript.ts'

/** A script, unlike a module or any dialect, may hide from old browsers in an HTML comment. */
const htmlComment = token('comment', /(?<!\S)<!--.*|(?<=^\s*)-->.*/)

export const javascriptRules = ecmascript(() => htmlComment)
