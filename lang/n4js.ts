import {defineLanguage, token, word} from '../src/grammar/index.ts'
import javascript from './javascript.ts'
import {member, typeName} from './parts/context.ts'
import {modified, name} from './parts/ecmascript.ts'
import {typescriptRules} from './parts/typescript.ts'

/** What N4JS has and TypeScript lacks: two modifiers, `int`, and type expressions such as `union{A, B}`. */
const additions = [
  // A tilde makes a declared type structural.
  token('operator', '~', {after: typeName, sets: typeName}),
  word('keyword', {oneOf: 'external project', notAfter: member, before: modified}),
  word('keyword', {oneOf: 'constructor intersection type union', notAfter: member, before: /(?<! )\{/}),
  word('keyword', {oneOf: 'any boolean int number string symbol', notAfter: member, before: /[^.(:]|$/})
]

export default defineLanguage({
  name: 'n4js',
  aliases: ['n4jsd'],
  files: ['*.n4js', '*.n4jsd'],
  uses: [javascript],
  word: name,
  rules: [additions, typescriptRules]
})
