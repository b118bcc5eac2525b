import {type Rules, region} from '../../src/grammar/index.ts'
import {ecmascript} from './ecmascript.ts'
import {jsx} from './jsx.ts'
import {typeAnnotations, typeArguments, typedNames} from './type-annotations.ts'

/** An element's type arguments are code, and so do not take the colour of its tag. */
const inTag = (rules: Rules) => region('interpolation', {open: /(?=<)/, close: /(?=[^<])|$/, rules})

export const tsxRules = ecmascript((code) => [jsx(code, inTag(typeArguments(code))), typeAnnotations], typedNames)
