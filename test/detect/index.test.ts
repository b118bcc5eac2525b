import {expect, test} from 'vitest'
import {registered} from '../../index.ts'
import {lookUpName} from '../../src/detect/globs.ts'
import {languageOfFile} from '../../src/detect/index.ts'
import {files, shebangs} from '../../src/generated/file-names.ts'
import {rareFiles, rareShebangs} from '../../src/generated/rare-names.ts'

test.each([
  ['app.js', 'javascript'],
  ['src/v1.py/App.TSX', 'tsx'],
  ['C:\\code\\.bashrc', 'bash'],
  ['.babelrc', 'json'],
  ['notes.Rmd', 'markdown'],
  ['C:\\code\\.git\\config', 'ini'],
  ['app/config', undefined],
  ['main.c.orig', 'c'],
  ['Makefile.in', 'makefile'],
  ['.eslintrc.example.bak~', 'json'],
  ['notes.bak', undefined],
  ['js', undefined],
  ['constructor', undefined],
  ['', undefined]
])('the name %j means %s', (name, language) => {
  expect(languageOfFile(name)).toBe(language)
})

test.each([
  ['#!/bin/sh', 'bash'],
  ['#! /bin/bash -e\r', 'bash'],
  ['\uFEFF#!/usr/bin/env node', 'javascript'],
  ['#!/usr/bin/env -S PATH=/opt/bin python3.13 -u', 'python'],
  ['#!/usr/bin/make -f', 'makefile'],
  ['#!/usr/bin/env', undefined],
  ['#!/bin/unheard-of python', undefined],
  ['# python', undefined]
])('the first line %j means %s', (line, language) => {
  expect(languageOfFile('script', line)).toBe(language)
})

test('the name wins over the shebang', () => {
  expect(languageOfFile('cli.ts', '#!/usr/bin/env node')).toBe('typescript')
})

test.each([
  ['make.php', 'make.php'],
  ['a.blade.php', '*.blade.php'],
  ['a.php', '*.php'],
  ['dockerfile.dev', 'dockerfile.*'],
  ['dockerfile.php', '*.php'],
  ['test.a.php', 'test.*.php'],
  ['test.php', '*.php']
])('%s is best matched by %s', (name, glob) => {
  const globs = ['dockerfile.*', '*.php', '*.blade.php', 'test.*.php', 'make.php']
  expect(lookUpName(name, new Map(globs.map((key) => [key, key])))).toBe(glob)
})

test('but a rare name does not', () => {
  expect([languageOfFile('a.command'), languageOfFile('a.command', '#!/usr/bin/perl')]).toEqual(['bash', 'perl'])
})

test('a rare name is listed once, for a language that is registered', () => {
  for (const [lists, usual] of [
    [rareFiles, files],
    [rareShebangs, shebangs]
  ]) {
    const names = [...usual.keys(), ...Object.values(lists).flatMap((list) => list.split(/\s+/))]
    expect(names.filter((name, index) => names.indexOf(name) < index || name !== name.toLowerCase())).toEqual([])
    expect(Object.keys(lists).filter((name) => !registered(name))).toEqual([])
  }
})

test('every language that can be found is registered', () => {
  expect([...files.values(), ...shebangs.values()].filter((name) => !registered(name))).toEqual([])
})
