import {type Rules, token, word, words} from '../../src/grammar/index.ts'
import {operators} from './c.ts'
import {doubleQuoted} from './c-family.ts'
import {splicedComments} from './c-literals.ts'
import {member, typeName} from './context.ts'
import {call, declaredType} from './names.ts'
import {preprocessed} from './preprocessor.ts'

/** A scalar may be swizzled, so the point of `1.xxx` is a member's. */
const number = [
  token('punctuation', '.', {before: /[A-Z_a-z]/, sets: member}),
  token('number', /0x\w*|(?:\d+(?:\.(?![rx])\d*)?|\.\d+)(?:e[+-]?\d|#INF)?\w*/i)
]

const keywords = [
  word('keyword', {oneOf: 'struct', sets: typeName}),
  words({
    keyword: `break case centroid const continue default discard do else for if in inout noperspective out precise
      return shared static switch this uniform void volatile while`,
    boolean: 'false true'
  })
]

/** Shaders switch between variants with `#if 0`, so what it leaves out reads as code, where in C it is a comment. */
const switchedOff = token([null, 'directive keyword', null, 'number'], /(#\s*)((?:el)?if)(\s+)(0)/, {
  before: /$|\/[*/]/,
  within: 'macro property'
})

/** What GLSL and HLSL share. Capitals say little in a shader, so a type is told by the name that it declares. */
export function shader(dialect: Rules): Rules {
  const code = [
    splicedComments,
    doubleQuoted,
    number,
    word('function', {after: member, before: '('}),
    word(null, {after: member}),
    keywords,
    dialect,
    declaredType,
    call,
    word('class-name', {shape: /[A-Z]\w*/, before: /[A-Z_a-z]/}),
    word('constant', {shape: /[A-Z][A-Z_][A-Z\d_]*/}),
    operators
  ]
  return [switchedOff, preprocessed(code)]
}
