import {defineLanguage, word, words} from '../src/grammar/index.ts'
import {member, typeName} from './parts/context.ts'
import {call, upperCaseConstant} from './parts/names.ts'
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

export default defineLanguage({
  name: 'vyper',
  aliases: ['vy'],
  files: ['*.vy', '*.vyi'],
  newline: statement,
  rules: [
    comment,
    strings,
    prefixedStrings(/[bx]/),
    number,
    keywords,
    word('keyword', {
      oneOf: 'enum event flag interface log struct',
      after: statement,
      before: newOperand,
      sets: typeName
    }),
    word('keyword', {oneOf: 'exports implements initializes uses', after: statement, before: ':'}),
    word('keyword', {oneOf: 'constant immutable indexed public reentrant transient', notAfter: member, before: '('}),
    words({keyword: 'extcall nonpayable payable pure staticcall view'}, {notAfter: member}),
    definitions,
    builtins('Bytes DynArray HashMap String address bool decimal', 'builtin type'),
    builtins(`abi_decode abi_encode abs as_wei_value block blockhash ceil
      chain concat convert create_copy_of create_from_blueprint create_minimal_proxy_to ecrecover empty
      extract32 floor isqrt keccak256 len max max_value method_id min min_value msg print range raw_call raw_log
      raw_revert selfdestruct send sha256 slice sqrt tx uint2str unsafe_add unsafe_div unsafe_mul unsafe_sub`),
    builtins('self', 'builtin self'),
    word('builtin type', {shape: /u?int\d+|bytes\d+/, notAfter: member}),
    call,
    upperCaseConstant,
    decorator,
    operator,
    punctuation,
    lineJoin
  ]
})
