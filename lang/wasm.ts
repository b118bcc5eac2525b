import {type Context, defineLanguage, lineComment, quoted, region, token, word, words} from '../src/grammar/index.ts'
import {functionName} from './parts/context.ts'

const keywords = `array block br br_if br_table call_indirect call_ref catch catch_all catch_all_ref catch_ref data
  declare drop elem else end export extern field final global if import item local loop memory module mut nop
  null offset param rec ref result return return_call_indirect return_call_ref select shared start struct
  sub table tag then throw throw_ref try try_table type unreachable`

const types = `any anyfunc anyref arrayref eq eqref exnref externref f32 f32x4 f64 f64x2 funcref i8 i8x16 i16 i16x8 i31
  i31ref i32 i32x4 i64 i64x2 none nullref structref v128`

/** After an instruction that names a function. */
const callee: Context = Symbol()

const identifier = /\$[^\s"(),;[\]{}]*/

export default defineLanguage({
  name: 'wasm',
  aliases: ['wast', 'webassembly'],
  files: ['*.wat', '*.wast'],
  word: /[a-zA-Z_][\w./]*/,
  rules: [
    lineComment(';;'),
    region('comment', {open: '(;', close: ';)', nests: true}),
    quoted('"'),
    token('variable definition', identifier, {after: functionName}),
    token('variable call', identifier, {after: callee}),
    token('variable', identifier),
    token('annotation keyword', /@[\w.]+/),
    token('number', /[-+]?(?:\d[\w.]*(?:(?<=[ep])[-+]\w+)?|inf\b|nan\b(?::\w+)?)/i),
    word('keyword', {oneOf: 'func', sets: functionName}),
    word('keyword', {oneOf: 'call ref.func return_call', sets: callee}),
    words({keyword: `align ${keywords}`, 'keyword type': types}),
    word('keyword', {shape: /\w+\.[\w./]+|(?:assert|br_on|[gs]et|tee)_\w+/}),
    token('operator', '='),
    token('punctuation', /[()]/)
  ]
})
