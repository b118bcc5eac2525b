/** The roles of names and operators in Java, C# and their relatives. */
import {type Context, type Rule, token, word} from '../../src/grammar/index.ts'
import {functionName, member} from './context.ts'

/** After a keyword such as `class`: the next word is the name of a new type. */
export const newType: Context = Symbol()

/** Where the name of a parent type stands, as after `extends`. */
export const parentType: Context = Symbol()

/** After a type, where a name is being declared. */
export const typed: Context = Symbol()

export const definedType = word('class-name definition', {after: newType})
export const inheritedType = word('class-name inherited', {after: parentType})
export const definedFunction = word('function definition', {after: functionName})
export const memberName = word('member', {after: member})

/** `Point(1, 2)`. */
export const constructorCall = word('class-name call', {shape: /[A-Z]\w*/, before: '('})

/** The `Math` of `Math.abs`. */
export const receiverType = word('class-name receiver', {shape: /[A-Z]\w*/, before: '.'})

/** The `list` of `list.size`. */
export const receiver = word('receiver', {before: '.'})

export const declaredMethod = word('function definition', {after: typed, before: '('})
export const declaredParameter = word('parameter', {after: typed, before: /[),]/})

/** The last of a list whose parenthesis is on the next line. Any other declaration would end in a semicolon. */
export const lastParameter = word('parameter', {after: typed, shape: /[a-z]\w*/, before: /$/})

/** The default value of a parameter. The parenthesis of `using` and its like follows a blank. */
export const defaultValue = /=(?<=\w\([^();]{1,99})[^();]{1,80}[),]/

/** The only parameter of a lambda, which needs no parentheses. */
export function lambdaParameter(arrow: string): Rule {
  return word('parameter', {shape: /[a-z]\w*/, before: arrow})
}

/** For languages with a fixed set of operators. What these leave is a plain `operator`. */
export const operatorKinds = [
  token('operator arrow', /->|=>/),
  token('operator comparison', /[!=]==?|[<>]=/),
  token('operator logical', /&&|\|\|/),
  token('operator assignment', /=|[-+*/%]=/)
]
