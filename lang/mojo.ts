import {defineLanguage, type Rules, token, word} from '../src/grammar/index.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {capitalizedType} from './parts/names.ts'
import {
  builtins,
  comment,
  decorator,
  definitions,
  keywords,
  lineJoin,
  newOperand,
  number,
  operator,
  punctuation,
  statement
} from './parts/python.ts'
import {prefixedStrings, strings} from './parts/python-strings.ts'

const rules: Rules = [
  comment,
  strings,
  prefixedStrings(/[bft]r?|r[bft]?/i, () => rules),
  // Any text may be a name.
  token(null, /`[^`]*`/),
  number,
  keywords,
  word('keyword', {oneOf: 'fn', notAfter: member, sets: functionName}),
  word('keyword', {oneOf: 'struct trait', notAfter: member, sets: typeName}),
  word('keyword', {oneOf: 'alias capturing comptime escaping raises ref var', notAfter: member}),
  // The conventions of arguments are ordinary names elsewhere.
  word('keyword', {oneOf: 'borrowed deinit inout let mut out owned read where', notAfter: member, before: newOperand}),
  word('function magic', {after: functionName, shape: /__\w+__/}),
  definitions,
  word('self', {oneOf: 'self', notAfter: member}),
  builtins(`__mlir_attr __mlir_op __mlir_type abs all any bool constrained debug_assert divmod enumerate float hash int
    len max min open pow print range rebind repr reversed round slice str zip`),
  capitalizedType,
  decorator,
  operator,
  punctuation,
  lineJoin
]

export default defineLanguage({name: 'mojo', files: ['*.mojo', '*.🔥'], shebangs: ['mojo'], newline: statement, rules})
