import {defineLanguage, type Rules} from '../src/grammar/index.ts'
import {hashbang} from './parts/c-family.ts'
import {member} from './parts/context.ts'
import {lastParameter, operatorKinds, typed} from './parts/declarations.ts'
import {
  annotations,
  comments,
  contextualKeywords,
  moduleKeywords,
  names,
  number,
  operators,
  punctuation,
  reservedWords,
  strings
} from './parts/java.ts'
import {name, typeArguments} from './parts/java-family.ts'

const rules: Rules = [
  comments,
  hashbang,
  strings,
  number,
  annotations,
  moduleKeywords,
  reservedWords,
  contextualKeywords,
  lastParameter,
  names,
  // After a dot they belong to a call: `List.<T>of()`.
  typeArguments(() => rules, {notAfter: member, leaves: typed}),
  typeArguments(() => rules),
  operatorKinds,
  operators,
  punctuation
]

export default defineLanguage({name: 'java', files: ['*.java', '*.jsh'], shebangs: ['java'], word: name, rules})
