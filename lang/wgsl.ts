import {type Context, defineLanguage, region, token, word, words} from '../src/grammar/index.ts'
import {nestedComment, operator, punctuation, slashComment} from './parts/c-family.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {call, capitalizedType, declaredFunction, declaredType} from './parts/names.ts'

/** After the `@` of an attribute. */
const attribute: Context = Symbol()

const keywords = `break case const const_assert continue continuing default diagnostic discard else enable for if let
  loop override requires return switch var while`

/** Address spaces and access modes, which are names outside a template list. */
const enumerants = 'function private read read_write storage uniform workgroup write'

const functions = `abs acos acosh all any arrayLength asin asinh atan atan2 atanh bitcast ceil clamp cos cosh
  countLeadingZeros countOneBits countTrailingZeros cross degrees determinant distance dot dpdx dpdy exp exp2
  extractBits faceForward firstLeadingBit firstTrailingBit floor fma fract frexp fwidth insertBits inverseSqrt ldexp
  length log log2 max min mix modf normalize pow quantizeToF16 radians reflect refract reverseBits round saturate
  select sign sin sinh smoothstep sqrt step storageBarrier tan tanh transpose trunc workgroupBarrier`

const families = /(?:atomic|subgroup|texture)[A-Z]\w*|(?:un)?pack[24]x\w*/
const shapedTypes = /(?:vec[234]|mat[234]x[234])[fhiu]?|texture_(?:[123]d|cube|depth_|external|multis|storage_)\w*/

export default defineLanguage({
  name: 'wgsl',
  files: ['*.wgsl'],
  rules: [
    slashComment,
    nestedComment,
    token('number', /0x[\da-f.]*(?:p[+-]?)?\w*|(?:\d+\.?|\.\d)\d*(?:e[+-]?)?\w*/i),
    token('punctuation', '@', {sets: attribute}),
    word('attribute attr-name', {after: attribute}),
    word(null, {after: member}),
    word('keyword', {oneOf: 'fn', sets: functionName}),
    word('keyword', {oneOf: 'alias struct', sets: typeName}),
    words({keyword: keywords, boolean: 'false true'}),
    declaredFunction,
    declaredType,
    word('keyword', {oneOf: enumerants, before: /[,>](?<=\b(?:ptr|var|texture_\w{1,30}) ?<[^;=(){}]{1,99})/}),
    word('builtin type', {oneOf: 'array atomic bool f16 f32 i32 ptr sampler sampler_comparison u32'}),
    word('builtin', {oneOf: functions, before: /\(|(?<=bitcast)</}),
    word('builtin type', {shape: shapedTypes}),
    word('builtin', {shape: families, before: '('}),
    call,
    word('constant', {shape: /[A-Z][A-Z_][A-Z\d_]*/}),
    capitalizedType,
    // No part of the language, but engines such as Bevy compose shaders with these.
    region('macro property', {open: /(#)(\w*)/, openAs: [null, 'directive keyword'], line: true, rules: slashComment}),
    operator,
    punctuation
  ]
})
