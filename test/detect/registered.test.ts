import {expect, test} from 'vitest'
import {register} from '../../core.ts'
import {defineLanguage} from '../../entries/grammar.ts'
import {languageOfFile} from '../../entries/lazy.ts'
import c from '../../lang/c.ts'

const add = (name, more) => register(defineLanguage({name, rules: [], ...more}))

test('the files of a language are known once it is registered', () => {
  expect(languageOfFile('soup.recipe')).toBeUndefined()
  add('recipe', {files: ['*.recipe', 'Cookfile']})
  for (const name of ['a/soup.RECIPE', 'cookfile', 'soup.recipe.bak']) expect(languageOfFile(name)).toBe('recipe')
})

test('and so are its interpreters', () => {
  add('oven', {shebangs: ['bake']})
  expect(languageOfFile('run', '#!/usr/bin/env bake3')).toBe('oven')
})

test('it takes a glob from one of ours, but not from an earlier one of the user', () => {
  register(c)
  add('header', {files: ['*.h']})
  add('later', {files: ['*.h']})
  expect([languageOfFile('a.h'), languageOfFile('a.c')]).toEqual(['header', 'c'])
})

test('the more exact name wins, whoever lists it', () => {
  add('notes', {files: ['*.txt', '*.notes.json']})
  const names = ['a.txt', 'CMakeLists.txt', 'a.notes.json', 'a.json']
  expect(names.map((name) => languageOfFile(name))).toEqual(['notes', 'cmake', 'notes', 'json'])
})
