import {ecmascript} from './ecmascript.ts'
import {typeAnnotations, typedNames} from './type-annotations.ts'

export const typescriptRules = ecmascript(() => typeAnnotations, typedNames)
