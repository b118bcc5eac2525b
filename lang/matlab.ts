import {
  type Context,
  defineLanguage,
  lineComment,
  operand,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {definedFunction} from './parts/declarations.ts'
import {call, declaredType} from './parts/names.ts'
import {doubleQuoted, punctuation} from './parts/wirth.ts'

const statement: Context = Symbol()

const continuation = token(['punctuation', 'comment'], /(\.\.\.)(.*)/, {joins: true})

/** In `hold on` the words after the command are its text. */
const command = word(null, {
  after: statement,
  before: /(?<=\s)-?[A-Za-z]/,
  enter: {
    line: true,
    rules: [token('string', /(?:'[^']*'?|[^\s,;%'])+/), token(null, /(?=[,;%])/, {leave: true})]
  }
})

/** A row of a matrix is no statement, so blanks there only separate elements. Two levels are followed. */
const matrix = region(null, {
  open: /[[{]/,
  close: /[\]}]/,
  marks: 'punctuation',
  rules: [
    region(null, {
      open: /[[{]/,
      close: /[\]}]/,
      marks: 'punctuation',
      rules: [token('punctuation', /[;[{]/), () => rules]
    }),
    token('punctuation', ';'),
    () => rules
  ]
})

/** The lines of these blocks declare a name with its class, and are no commands. */
const declarations = word('keyword', {
  oneOf: 'arguments enumeration events properties',
  after: statement,
  before: /$|%|\([\w\s,='?.{}]*\)\s*(?:$|%)/,
  enter: {rules: [word('keyword', {oneOf: 'end', leave: true}), () => rules]}
})

const rules: Rules = [
  region('comment', {open: /%(?<=^\s*%)\{\s*$/, close: /%(?<=^\s*%)\}\s*$/, nests: true}),
  lineComment('%'),
  continuation,
  // After a blank, a quote begins the next element of a matrix or the argument of a command.
  token('operator', /'(?<=\S')/, {after: operand, sets: operand}),
  // A quote that nothing closes can only transpose.
  token('operator', /'(?![^']*')/, {after: operand, sets: operand}),
  token('operator', ".'", {sets: operand}),
  token('string', /'(?:[^']|'')*'?/),
  doubleQuoted,
  token('string', /!.*/, {after: statement}),
  token('number', /0[bx]\w+|\d+(?:\.(?![*/\\^']|\.\.)\d*)?(?:[de][+-]?\d+)?[ij]?/i),
  token('number', /\.\d+(?:[de][+-]?\d+)?[ij]?/i),
  word('keyword', {oneOf: 'end', notAfter: member, sets: operand}),
  word('keyword', {oneOf: 'classdef', sets: typeName}),
  word('keyword', {oneOf: 'function', before: /\w+\s*(?:$|[%(;])/, sets: functionName}),
  declarations,
  word('keyword', {oneOf: 'methods', after: statement, before: /$|[%(]/}),
  words(
    {
      keyword: `Inf NaN break case catch continue else elseif for function global if import inf nan otherwise parfor
        pause persistent pi return spmd switch try while`,
      boolean: 'false true'
    },
    {notAfter: member}
  ),
  declaredType,
  definedFunction,
  command,
  call,
  matrix,
  token('operator', /\.[*/\\^]/),
  token('operator', /[-+*/\\^<=>~&|:@?!]+/),
  token('punctuation', ';', {sets: statement}),
  punctuation
]

export default defineLanguage({name: 'matlab', aliases: ['octave'], newline: statement, rules})
