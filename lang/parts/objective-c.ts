import {type Context, operand, quoted, type Rules, region, token, word, words} from '../../src/grammar/index.ts'
import {parenthesis, typeEnd} from './c.ts'
import {conversion, escapes} from './c-literals.ts'
import {functionName, member} from './context.ts'

/** After the `-` or `+` that begins a method. */
const method: Context = Symbol()

/** In a method's declaration: after a part of its name, after that part's colon, and after the parameter's type. */
const selector: Context = Symbol()
const parameterType: Context = Symbol()
const parameterName: Context = Symbol()

/** After `@interface` and its like, after the name that it declares, and after that name's colon. */
const className: Context = Symbol()
const classHead: Context = Symbol()
const superclass: Context = Symbol()

/** After `@property`. */
const property: Context = Symbol()

const directives = [
  token('keyword declaration', /@(?:class|implementation|interface|protocol)\b/, {sets: className}),
  word('class-name definition', {after: className, sets: classHead}),
  token('punctuation', ':', {after: classHead, sets: superclass}),
  word('class-name inherited', {after: superclass}),
  token('keyword', /@property\b/, {sets: property}),
  token('keyword declaration', /@(?:encode|end|selector)\b/),
  token('keyword modifier', /@(?:optional|package|private|protected|public|required)\b/),
  token('keyword control-flow', /@(?:catch|finally|synchronized|throw|try)\b/),
  token('keyword', /@[a-z]\w*/),
  token('operator', '@')
]

const inParentheses = {open: '(', close: ')', marks: 'punctuation', line: true} as const

const propertyAttributes = (code: () => Rules) =>
  region(null, {
    ...inParentheses,
    after: property,
    rules: [
      word('keyword', {before: /[),=]|$/, notAfter: functionName}),
      token('operator', '=', {sets: functionName}),
      code
    ]
  })

/** Any word may be part of a selector, so these come before the keywords. */
const selectors = (code: () => Rules) => [
  token('punctuation', ':', {after: selector, sets: parameterType}),
  token('punctuation', ':'),
  token('operator', /^[-+]/, {before: '(', sets: method}),
  region(null, {...inParentheses, after: method, nests: true, leaves: functionName, rules: code}),
  region(null, {...inParentheses, after: parameterType, nests: true, leaves: parameterName, rules: code}),
  word('function definition', {after: functionName, sets: selector}),
  word('function definition', {after: selector, before: ':', sets: selector}),
  word('parameter', {after: parameterName, shape: /[a-z]\w*/, sets: selector}),
  word('function method', {after: [operand, typeEnd], before: /(?<!\s|^\s*default):|]/}),
  word('function method', {after: parenthesis, before: /(?<=\) \w+):/})
]

const keywords = [
  words(
    {
      'keyword type': 'id instancetype',
      'keyword self': 'self super _cmd',
      boolean: 'NO YES',
      'constant null': 'Nil nil',
      'class-name primitive': 'BOOL IMP SEL'
    },
    {notAfter: member, sets: operand}
  ),
  words({
    'keyword modifier': `IBAction IBInspectable IBOutlet _Nonnull _Null_unspecified _Nullable __autoreleasing __block
      __bridge __bridge_retained __bridge_transfer __kindof __nonnull __nullable __strong __unsafe_unretained __weak`
  }),
  word('keyword modifier', {
    oneOf: 'bycopy byref in inout nonnull nullable oneway out',
    notAfter: member,
    before: /[\w@[](?<!\w\[)/
  })
]

/** The names of Foundation and AppKit. */
const cocoa = [
  word('function predefined', {shape: /NS[A-Z]\w*/, before: '('}),
  word('class-name predefined', {shape: /NS[A-Z]+[a-z]\w*/, notAfter: member, before: /[^-+./=[]|$/, sets: typeEnd})
]

/** What Objective-C adds to C or C++. `code` is the whole language. */
export function objectiveC(code: () => Rules): Rules {
  return [
    quoted('"', {prefix: '@', escapes, rules: conversion}),
    directives,
    propertyAttributes(code),
    selectors(code),
    keywords,
    cocoa
  ]
}
