import {
  defineLanguage,
  interpolation,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {comments, hashbang, number, operator, punctuation} from './parts/c-family.ts'
import {typeName} from './parts/context.ts'
import {call, declaredType} from './parts/names.ts'
import {closerOf} from './readers/delimited.ts'

const nestedComment = region('comment', {open: '/+', close: '+/', nests: true})
const close = /"[cwd]?/

const plainStrings = [
  region('string', {open: 'r"', close}),
  region('string', {open: /i?`/, close: /`[cwd]?/}),
  region('string', {open: /q"([A-Za-z_]\w*)$/, close: (label) => pattern`^${label}${close}`}),
  // The closing quote is left to a state of its own, since the brackets before it nest.
  region('string', {
    open: /q"([^\w\s])/,
    given: (open) => ({
      close: closerOf(open),
      nests: closerOf(open) === open ? undefined : open,
      next: {type: 'string', line: true, rules: token(null, close, {leave: true})}
    })
  }),
  quoted('"', {prefix: /x?/, multiline: true, close})
]

const keyword = `__DATE__ __FILE_FULL_PATH__ __FILE__ __FUNCTION__ __LINE__ __MODULE__ __PRETTY_FUNCTION__ __TIMESTAMP__
  __TIME__ __VENDOR__ __VERSION__ __gshared __parameters __traits __vector abstract alias align asm assert auto bool
  break byte case cast catch cdouble cent cfloat char const continue creal dchar debug default delegate delete
  deprecated do double dstring else enum export extern false final finally float for foreach foreach_reverse function
  goto idouble if ifloat immutable import inout int invariant ireal lazy long macro mixin module nothrow null out
  override package pragma private protected ptrdiff_t public pure real ref return scope shared short size_t static
  string super switch synchronized template this throw true try typeid typeof ubyte ucent uint ulong unittest ushort
  version void wchar while with wstring`

const rules: Rules = [
  hashbang,
  comments,
  nestedComment,
  region('comment', {open: /__EOF__\b/}),
  token('directive comment', /#line\b.*/),
  plainStrings,
  quoted('"', {prefix: 'i', multiline: true, rules: interpolation('$(', ')', () => rules, {nests: '('})}),
  // A token string holds code, so a brace in a string or comment does not end it.
  region(null, {open: /i?q\{/, close: '}', marks: 'string', rules: () => block}),
  quoted("'", {type: 'char'}),
  token('operator', /\.\.\.?|\$/),
  number,
  token('property', /@\w*/),
  word('keyword', {oneOf: 'class interface new struct union', sets: typeName}),
  words({keyword, operator: 'in is'}),
  declaredType,
  call,
  word('function', {before: /!(?!=|i[ns]\b)/}),
  operator,
  punctuation
]

const block: Rules = [region(null, {open: '{', close: '}', marks: 'punctuation', rules: () => block}), rules]

export default defineLanguage({name: 'd', aliases: ['dlang'], files: ['*.d', '*.di'], shebangs: ['rdmd'], rules})
