import {ecmascript} from './ecmascript.ts'
import {jsx} from './jsx.ts'

export const jsxRules = ecmascript(jsx)
