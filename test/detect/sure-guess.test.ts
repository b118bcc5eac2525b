import {expect, test, vi} from 'vitest'
import {sureGuess} from '../../src/detect/sure-guess.ts'

const answering = (shares) => () => Object.entries(shares).map(([language, confidence]) => ({language, confidence}))

test.each([
  [{}, undefined],
  [{python: 0.51}, 'python'],
  [{python: 0.5}, undefined],
  [{javascript: 0.48, typescript: 0.47}, undefined]
])('%j is %s', (shares, expected) => {
  expect(sureGuess(answering(shares), 'a')).toBe(expected)
})

test.each([
  ['takes the share of a missing rival', {dart: 0.7, javascript: 0.25}, 'javascript'],
  ['stands in for its dialects', {tsx: 0.6, jsx: 0.3, python: 0.1}, 'javascript'],
  ['must be plausible by itself', {haskell: 0.97, python: 0.029}, undefined],
  ['takes nothing from prose', {typescript: 0.2, javascript: 0.2}, undefined],
  ['takes nothing from another that is there', {dart: 0.3, javascript: 0.3, python: 0.3}, undefined]
])('a language that the caller has %s', (_, shares, expected) => {
  const has = (language) => language === 'javascript' || language === 'python'
  expect(sureGuess(answering(shares), 'a', {has})).toBe(expected)
})

test('`among` is passed on', () => {
  const guess = vi.fn(answering({c: 0.9}))
  expect(sureGuess(guess, 'a', {among: ['c', 'cpp']})).toBe('c')
  expect(guess.mock.calls).toEqual([['a', {among: ['c', 'cpp']}]])
})

test('an answer that is no list is named', () => {
  expect(() => sureGuess(async () => [], 'a')).toThrow('Expected `Array` for `guess(text)`')
})

const start = 'a text that is long enough'

test.each([
  ['keeps its language against a likelier one', 'ruby', `${start} b`, {python: 0.7}, 'ruby'],
  ['keeps its language when none is likely', 'ruby', `${start} b`, {python: 0.2}, 'ruby'],
  ['stays plain for a guess that is barely sure', '', `${start} b`, {python: 0.7}, undefined],
  ['takes a much surer language', 'ruby', `${start} b`, {python: 0.9}, 'python'],
  ['is guessed anew once it is replaced', 'ruby', 'b', {python: 0.7}, 'python']
])('a growing text %s', (_, language, text, shares, expected) => {
  expect(sureGuess(answering(shares), text, {shown: {text: `${start}\n`, language}})).toBe(expected)
})

test('the first words of a growing text decide nothing', () => {
  expect(sureGuess(answering({python: 0.99}), 'import a', {shown: {text: 'import', language: ''}})).toBeUndefined()
})
