import {expect, test} from 'vitest'
import {highlight, highlightToHtml, register} from '../../core.ts'
import {defineLanguage, token} from '../../entries/grammar.ts'
import json from '../../lang/json.ts'
import sql from '../../lang/sql.ts'

let count = 0

/** The texts of the tokens that a language of one pattern finds. */
function matchesOf(match, text) {
  const name = `toy${count++}`
  register(defineLanguage({name, rules: token('keyword', match)}))
  return highlight(text, name).children.flatMap(({children}) => children?.[0].value ?? [])
}

test.each([
  [/(?<é>a)/, 'b a', ['a']],
  [/\p{L}+/v, 'año 1 𝒜ж', ['año', '𝒜ж']],
  [/[\p{L}--[a-z]]+/v, 'abCÉd', ['CÉ']],
  [/\p{Lu}/u, 'aÉb𝒜', ['É', '𝒜']],
  [/k+/iu, 'a kK\u212a', ['kK\u212a']],
  [/k+/i, 'a kK\u212a', ['kK']],
  [/a.b/, 'a\u2028b a\nb', ['a\u2028b']],
  [new RegExp(String.raw`\x4\W`), 'x4a x4- \x04-', ['x4-']],
  [/\Sa/, '😀a ba', ['ba']],
  [/\Sa/u, '😀a ba', ['😀a', 'ba']],
  [/a\S/, 'a😀b', ['a😀']]
])('%s finds its matches, and only whole characters', (match, text, expected) => {
  expect(matchesOf(match, text)).toEqual(expected)
})

test('languages stay right after more than 8,191 character sets', () => {
  const span = (type, text) => `<span class="token ${type}">${text}</span>`
  const array = `${span('punctuation', '[')}${span('number', 1)}${span('punctuation', ']')}`
  register(json)
  expect(highlightToHtml('[1]', 'json')).toBe(array)

  // The sets differ within ASCII, since all other characters are one to an automaton.
  const letters = [...'abcdefghijklmn']
  for (let bits = 1; bits <= 8300; bits++) {
    const members = letters.filter((_, index) => bits & (1 << index))
    expect(matchesOf(new RegExp(`[${members.join('')}]`), letters.join(' '))).toEqual(members)
  }

  register(sql)
  const difference = [span('keyword', 'select'), span('number', 1), span('operator', '-'), span('number', 2)]
  expect(highlightToHtml('select 1 - 2', 'sql')).toBe(difference.join(' '))
  expect(highlightToHtml('[1]', 'json')).toBe(array)
})
