import {defineLanguage, operand, token, word} from '../src/grammar/index.ts'
import javascript from './javascript.ts'
import {functionName, member} from './parts/context.ts'
import {modified, name} from './parts/ecmascript.ts'
import {tsxRules} from './parts/tsx.ts'

const primitives = 'any bigint boolean empty mixed number string symbol'

/** What Flow has and TypeScript lacks. */
const additions = [
  word('type class-name', {oneOf: primitives, notAfter: member, before: /(?!\?:)[^.(:]|$/}),
  word('keyword', {oneOf: 'mixins opaque', notAfter: member, before: modified}),
  word('keyword', {oneOf: 'component hook', notAfter: member, before: /(?<= )[\w$]+[(<]/, sets: functionName}),
  word('keyword', {oneOf: 'implies renders', notAfter: member, before: /[?*]? [\w$(]|(?<= )[\w$(]/}),
  word('keyword', {oneOf: 'module', before: /(?<=declare module)\./}),
  token('keyword', /%checks\b/),
  // Utility types such as `$Keys<T>`, whose brackets open no element.
  token('keyword', /\$[A-Z]\w*(?=<)/, {sets: operand})
]

export default defineLanguage({
  name: 'flow',
  files: ['*.flow'],
  uses: [javascript],
  word: name,
  rules: [additions, tsxRules]
})
