import {defineLanguage, type Rules, token, word} from '../src/grammar/index.ts'
import {name} from './parts/c.ts'
import {cpp} from './parts/cpp.ts'
import {objectiveC} from './parts/objective-c.ts'
import {preprocessed} from './parts/preprocessor.ts'

/** The colons of C++ that would read as a selector's. */
const scopes = [
  word('module-name', {shape: /[a-z]\w*/, before: '::'}),
  word('class-name', {before: '::'}),
  token('punctuation', '::'),
  word('keyword label', {oneOf: 'private protected public', before: /:\s*(?:$|\/)/})
]

/** A receiver or an argument before a selector, which C++ would take for a type before a name. */
const beforeSelector = word(null, {
  shape: /(?!(?:false|nullptr|this|true)\b)[a-z]\w*/,
  before: /(?<=(?:[.[]|\w:)\w+ +)\w+(?:]|:(?!:))/
})

const code: Rules = cpp([scopes, objectiveC(() => code), beforeSelector])

export default defineLanguage({
  name: 'objective-cpp',
  aliases: ['mm', 'obj-c++', 'objc++', 'objective-c++', 'objectivec++', 'objcpp'],
  files: ['*.mm'],
  word: name,
  rules: preprocessed(code)
})
