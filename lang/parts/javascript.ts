import {token} from '../../src/grammar/index.ts'
import {ecmascript} from './ecmascript.ts'
import {jsx} from './jsx.ts'

/** A script may hide from old browsers in an HTML comment. */
const htmlComment = token('comment', /(?<!\S)<!--.*|(?<=^\s*)-->.*/)

/** JSX is part of it, since files and examples that hold JSX are as often called `js` as `jsx`. */
export const javascriptRules = ecmascript((code) => [htmlComment, jsx(code)])

/** For a language that is built on JavaScript and has no elements. */
export const rulesWithoutJsx = [token('operator', /<(?=[A-Za-z_$>])/), javascriptRules]
