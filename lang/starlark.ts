import {defineLanguage, word} from '../src/grammar/index.ts'
import {functionName, member} from './parts/context.ts'
import {definedFunction} from './parts/declarations.ts'
import {call} from './parts/names.ts'
import {builtins, comment, keywords, lineJoin, number, operator, punctuation} from './parts/python.ts'
import {prefixedStrings, strings} from './parts/python-strings.ts'

export default defineLanguage({
  name: 'starlark',
  aliases: ['bazel', 'bzl'],
  files: ['*.bzl', '*.star', '*.bazel', 'BUCK', 'BUILD', 'Tiltfile', 'WORKSPACE'],
  rules: [
    comment,
    strings,
    prefixedStrings(/rb?|br?/),
    number,
    word('keyword', {oneOf: 'def', sets: functionName}),
    word('keyword', {oneOf: 'class load', notAfter: member}),
    // Starlark reserves even those of Python's keywords that it does not use.
    keywords,
    definedFunction,
    builtins(`abs all any aspect bool bytes depset dict dir enumerate fail float getattr glob hasattr hash int len list
      max min print provider range repr reversed rule select set sorted str struct tuple type zip`),
    call,
    operator,
    punctuation,
    lineJoin
  ]
})
