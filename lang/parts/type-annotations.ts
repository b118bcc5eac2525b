import {type Context, operand, type Rules, region, token, word, words} from '../../src/grammar/index.ts'
import {firstConstant, firstParameter} from './bound-names.ts'
import {functionName, member, typeName} from './context.ts'
import {
  brace,
  braced,
  functionKey,
  infixed,
  item,
  keyPlace,
  modified,
  parentheses,
  parenthesis,
  reserved
} from './ecmascript.ts'
import {capitalizedType} from './names.ts'

const primitives = 'any bigint boolean never number object string symbol unknown'

const modifiers = `abstract asserts declare global infer keyof module namespace out override private protected public
  readonly satisfies unique`

const typeArgumentsThenCall = /(?<! )<[^<>();]*(?:<[^<>()]*>[^<>()]*)?>\(|(?<! )<\{$/

/** The colon of an annotation touches its name, where that of a conditional stands apart. */
const annotation = /(?<! )\??:/

/** What follows a method's name and never a statement's keyword: `?(`, type parameters, or an annotation. */
const signature = /(?<! )(?:\?[(<]|<[A-Z]\w*(?:[,>]| extends | =)|\([^()]*\):|(?<!catch)\(\w+\??:)/

/** After the name of a field or a parameter, where a colon begins its type. */
const annotated: Context = Symbol()

/** It makes a constructor's parameter a field too. */
const parameterModifier = word('keyword modifier', {
  oneOf: 'override private protected public readonly',
  before: /[\w$]/,
  sets: item
})

/** A type that cannot be a value, so that the name before it is no object's key. */
const evidentType = /: (?:(?:any|boolean|number|string|unknown)(?:[ ;,[]|$)|[A-Z]\w*(?:[;<]|\[]| \| ))/

/** The annotation of a function, whose parameters may go on in the next line. */
const functionType = /\??: \((?:$|[^()]*\) =>)/

/** A member or a parameter looks like an object's key, so none of the three is a `property`. */
const members = [
  // Settles a key with a literal value before the pattern for a function is tried.
  word('key', {after: keyPlace, before: /: ["'\d[{]/}),
  functionKey,
  word('definition', {after: item, before: evidentType, sets: annotated}),
  word('key', {after: keyPlace, before: ':'}),
  word(null, {oneOf: `${reserved.replace('default', '')} ${primitives}`, before: annotation}),
  word(null, {oneOf: 'default', before: /\?|: *(?:boolean|number|string|unknown|any|[A-Z]\w*)(?:[;[<]| \||$)/}),
  word('function', {oneOf: 'catch continue default delete export finally return throw with', before: signature})
]

/** None of these is reserved, so each is known by what follows it. */
const keywords = [
  word('keyword module', {oneOf: 'type', notAfter: member, before: /\* (?:as|from) |(?<= )\{/}),
  words({keyword: 'implements interface type'}, {notAfter: member, before: modified, sets: typeName}),
  {...parameterModifier, after: [firstParameter, parenthesis], sets: firstParameter},
  word('keyword modifier', {oneOf: modifiers, notAfter: member, before: modified, sets: functionName}),
  word('keyword modifier', {oneOf: 'keyof readonly', notAfter: member, before: /(?<= )\(/}),
  word('keyword', {oneOf: 'implements is satisfies', after: [operand, brace], before: infixed}),
  word('keyword declaration', {oneOf: 'constructor', notAfter: member, before: '(', sets: functionName}),
  word('keyword', {oneOf: 'require', before: /(?<=import (?:type )?[\w$]+ = require)\(/}),
  // In `export = f` and `let f: () => void = g`, these are not fields.
  words({keyword: 'export', 'keyword primitive': 'void'}, {notAfter: member, before: '='}),
  word('keyword primitive', {oneOf: 'void', notAfter: member, before: /[{;,>)|]|$/})
]

/** After `>`, which compares or ends a type's arguments. */
const angle: Context = Symbol()

/** In `a as B<C> / 2` the slash divides, where in `a > /b/` and `<A>/b/` it opens a regex. */
const divisionAfterType = [
  token('operator generic-bracket', /(?<! )>+/, {sets: angle}),
  token('operator', />+/, {sets: angle}),
  token('operator', /\/(?:(?= )|(?<=[\w$]<[^;]{0,80}[^\s=]> ?\/))/, {after: angle})
]

/** A capital begins a type, unless the name is imported, is listed, has a member taken or is a field's. */
const capitalized: Rules = [
  {...capitalizedType, type: 'class-name module', before: /from /},
  {...capitalizedType, type: 'class-name module', after: item, before: /[,}]/},
  {...capitalizedType, type: 'class-name receiver', before: /\.[a-z]|(?<![:<|&] ?\w+)\.\w+[,;)\]]/},
  {...capitalizedType, type: 'class-name member', before: /\?:|(?<=^\s*\w+):/},
  capitalizedType
]

const parameter = word('parameter', {after: item, before: /\??:/, sets: annotated})

const rest = token('operator prefix', '...', {after: item, sets: item})

const endOfParameters = token(null, /(?=[);}])/, {leave: true})

const field = word('definition', {
  notAfter: [firstConstant, member],
  before: /(?<! |(?:case|let|var) \w+)\??:/,
  sets: annotated
})

/** A field or a parameter that holds a function, and a method that is optional. */
const callback = word('function', {before: functionType, sets: annotated})
const optionalMethod = word('function', {before: /(?<! )\?\((?:$|\):|\w+\??:)/})

/** Types, parameters and fields. A list of parameters is known by the annotation of its first. */
export function typedNames(code: Rules): Rules {
  const nested = region(null, {...parentheses, sets: parenthesis, rules: code})
  const rules = [endOfParameters, nested, rest, functionKey, callback, parameterModifier, parameter, braced(code)]
  const first = {after: [firstParameter, parenthesis], enter: {rules}}
  return [capitalized, {...callback, ...first}, {...parameter, ...first}, callback, optionalMethod, field]
}

/** What TypeScript adds to JavaScript. */
export const typeAnnotations: Rules = [
  token('operator generic-bracket', /(?<=\w)<(?![<=/])/),
  token('operator', /(?<=\S)!(?!=)/, {after: operand, sets: operand}),
  token('operator type', /\??:/, {after: annotated}),
  token('punctuation', ')', {before: /:/, sets: annotated}),
  divisionAfterType,
  members,
  keywords,
  word('builtin', {oneOf: primitives, notAfter: member, before: /[^.(]|$/}),
  word('constant type-name', {oneOf: 'K T U V', notAfter: member, before: /[^.(]|$/}),
  word('builtin class-name type-name', {oneOf: 'Array Function Promise', notAfter: member}),
  words({keyword: 'async function new'}, {notAfter: member, before: '<', sets: operand}),
  word('keyword', {oneOf: 'const', before: '/', sets: operand}),
  word('function', {shape: /[a-z_$#][\w$]*/, before: typeArgumentsThenCall})
]

/** The type arguments of a JSX element, as in `<List<Item> />`. */
export function typeArguments(code: Rules): Rules {
  const operators = token('operator', /=>|[-=&|?:]/)
  return region(null, {open: '<', close: '>', marks: 'operator generic-bracket', nests: true, rules: [operators, code]})
}
