import {defineLanguage, type Rules, token, word} from '../src/grammar/index.ts'
import {member} from './parts/context.ts'
import {
  builtins,
  comment,
  decorator,
  definers,
  keywords,
  lineJoin,
  matchKeywords,
  newOperand,
  number,
  operator,
  punctuation,
  statement,
  typeAlias
} from './parts/python.ts'
import {argumentMarks, declaredNames, keywordArguments, lambda, usedNames} from './parts/python-names.ts'
import {docstrings, prefixedStrings, strings} from './parts/python-strings.ts'
import {pythonPrompt, transcript} from './parts/transcripts.ts'

const functions = `__import__ abs aiter all anext any ascii bin breakpoint callable chr compile delattr dir divmod
  enumerate eval exec filter format getattr globals hasattr hash help hex id input isinstance issubclass iter len locals
  map max memoryview min next oct open ord pow print range repr reversed round setattr sorted sum vars zip`

const types = `bool bytearray bytes classmethod complex dict float frozenset int list object property set slice
  staticmethod str super tuple type`

const errors = `Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer Connection EOF FileExists FileNotFound IO
  Import Index Interrupted IsADirectory Key Lookup Memory ModuleNotFound Name NotADirectory NotImplemented OS Overflow
  Permission Recursion Runtime Syntax System Timeout Type Unicode UnicodeDecode UnicodeEncode Value ZeroDivision`

const exceptions = `${errors.replace(/\w+/g, '$&Error')} BaseException BaseExceptionGroup DeprecationWarning Exception
  ExceptionGroup FutureWarning GeneratorExit KeyboardInterrupt RuntimeWarning StopAsyncIteration StopIteration
  SystemExit UserWarning Warning`

/** Python 2 lives on in old code and old answers. */
const oldFunctions = 'basestring execfile raw_input unichr unicode xrange'
const oldStatements = word('keyword predefined', {oneOf: 'exec print', notAfter: member, before: newOperand})

/** Only at the start of a statement: `from lazy import a` names a module. */
const lazy = word('keyword module', {oneOf: 'lazy', before: /(?<=(?:^|[:;])\s{0,80}lazy +)(?:from|import)\b/})

const builtinDecorator = token(['decorator punctuation', 'builtin type'], /(@)(classmethod|property|staticmethod)$/)

const builtinNames = [
  builtins(`${functions} ${oldFunctions}`),
  builtins(types, 'builtin type'),
  builtins(exceptions, 'builtin class-name'),
  builtins('Ellipsis NotImplemented', 'builtin value-keyword')
]

const rules: Rules = [
  comment,
  docstrings,
  strings,
  prefixedStrings(/[bftu]r?|r[bft]?/i, () => rules),
  number,
  lambda,
  keywords,
  definers,
  declaredNames(() => rules, builtinNames),
  matchKeywords,
  typeAlias,
  lazy,
  oldStatements,
  keywordArguments,
  builtinNames,
  usedNames,
  builtinDecorator,
  decorator,
  token('operator arrow', '->'),
  operator,
  argumentMarks,
  punctuation,
  lineJoin
]

export default defineLanguage({
  name: 'python',
  aliases: ['py', 'cython', 'gyp', 'ipython', 'py3', 'python3', 'pyx', 'rusthon'],
  files: ['*.py', '*.pyi', '*.pyw', '*.gyp', '*.gypi', '*.wsgi', 'SConscript', 'SConstruct', 'Snakefile', 'wscript'],
  shebangs: ['python', 'python2', 'python3', 'pypy', 'pypy3'],
  newline: statement,
  rules: [transcript(pythonPrompt), rules]
})
