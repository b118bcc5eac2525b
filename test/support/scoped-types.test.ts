import {expect, test} from 'vitest'
import {parseCases} from './cases.ts'
import {createScopedTypesCheck} from './scoped-types.ts'

/** The check of made-up languages, each given as the keys of its scopes and the text of its one case. */
function checkOf(languages) {
  const scopesOf = (keys) => Object.fromEntries(keys.map((key) => [key, 'scope']))
  const facts = new Map(Object.entries(languages).map(([name, [keys]]) => [name, {vscode: {scopes: scopesOf(keys)}}]))
  const read = (name) => parseCases(`# a case\n${languages[name][1]}`, name, name)
  return createScopedTypesCheck(facts, Object.keys(languages), read)
}

test('each type of a key must be named, and so must the token around it', () => {
  const check = checkOf({one: [['keyword module', 'tag > punctuation'], '«keyword a» «punctuation ;»']})
  expect(check('one')).toEqual(['its scopes use types that no case names: module tag'])
})

test('a language that starts from the scopes of another answers for what it adds', () => {
  const check = checkOf({base: [['keyword self'], '«keyword.self a»'], one: [['keyword self', 'variable self'], 'a']})
  expect(check('base')).toEqual([])
  expect(check('one')).toEqual(['its scopes use types that no case names: variable self'])
})

test('sharing only some keys with another does not help', () => {
  const check = checkOf({other: [['number', 'string'], '«number 1»«string a»'], one: [['number'], 'a']})
  expect(check('one')).toEqual(['its scopes use types that no case names: number'])
})
