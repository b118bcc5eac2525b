import {buildSync} from 'esbuild'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {highlightBlock} from '../../entries/block.ts'
import {guessLanguage} from '../../entries/guess.ts'
import {common, createLowlight} from '../../entries/lowlight.ts'
import {listLanguages, registered} from '../../index.ts'
import {packVotes} from '../../script/guess/pack.ts'
import {FEATURE_BITS} from '../../src/detect/guess/features.ts'
import {scoresOf, unpack} from '../../src/detect/guess/model.ts'
import {code, plain} from './guess-samples.ts'

const best = (text, options?) => guessLanguage(text, options)[0]
const namesOf = (guesses) => guesses.map(({language}) => language)

describe('the model', () => {
  test.each(Object.entries(code))('is sure of %s', (language, text) => {
    expect(best(text).language).toBe(language)
    expect(best(text).confidence).toBeGreaterThan(0.5)
  })

  test.each(Object.entries(plain))('is unsure of %s', (_, text) => {
    expect(best(text).confidence).toBeLessThan(0.5)
  })

  test('has no guess for blank text', () => {
    for (const text of ['', ' \t\r\n\n', '\uFEFF', '\u00A0\n']) expect(guessLanguage(text)).toEqual([])
  })

  test('knows over 80 languages, all with a grammar', () => {
    const names = namesOf(guessLanguage('a'))
    expect(names.length).toBeGreaterThan(80)
    expect(names.filter((name) => !registered(name))).toEqual([])
  })

  test('minds neither line endings, blank lines nor a byte order mark', () => {
    const expected = guessLanguage(code.python)
    for (const ending of ['\r\n', '\r', '\n\n', '  \n']) {
      expect(guessLanguage(code.python.replaceAll('\n', ending))).toEqual(expected)
    }
    expect(guessLanguage(`\uFEFF${code.python}`)).toEqual(expected)
  })

  test('looks past a long licence, in a text of any length', () => {
    const licence = '// Anyone may use this program, and nobody is to blame if it goes wrong.\n'.repeat(100)
    expect(best(licence + code.rust.repeat(100_000)).language).toBe('rust')
  })

  test('ranks any text, with confidences that sum to at most 1', () => {
    const isRanked = (text) => {
      const confidences = guessLanguage(`a${text}`).map(({confidence}) => confidence)
      expect(confidences).toEqual(confidences.toSorted((a, b) => b - a))
      expect(confidences.at(-1)).toBeGreaterThanOrEqual(0)
      expect(confidences.reduce((sum, each) => sum + each)).toBeLessThan(1 + 1e-9)
    }
    const texts = fc.oneof(...['binary', 'binary-ascii'].map((unit) => fc.string({unit, maxLength: 6000, size: 'max'})))
    fc.assert(fc.property(texts, isRanked), {seed: 1, numRuns: 60})
  })

  test('reads back the votes that training packed', () => {
    const last = 2 ** FEATURE_BITS - 1
    const votes = [
      {feature: 0, label: 0, weight: 1},
      {feature: 0, label: 2, weight: -40},
      {feature: 2 ** 15, label: 1, weight: -1},
      {feature: last, label: 2, weight: 100}
    ]
    const model = unpack({
      labels: ['a', 'b', 'c'],
      plainCount: 0,
      biases: [0, 0, 0],
      scale: 1,
      power: 0,
      ...packVotes(votes)
    })
    expect([0, 2 ** 15, last, 7].map((feature) => scoresOf(model, [feature]))).toEqual([
      [1, 0, -40],
      [0, -1, 0],
      [0, 0, 100],
      [0, 0, 0]
    ])
  })
})

describe('a sure sign', () => {
  test.each([
    ['#!/usr/bin/env python3\nmain()', 'python'],
    ['\uFEFF#!/bin/sh\r\nmain\r\n', 'bash'],
    ['#!/usr/bin/env crystal\nmain', 'crystal'],
    ['<?php\nmain();', 'php'],
    ['<!DOCTYPE html>\n<title><?php title() ?></title>', 'php'],
    ['\n<?xml version="1.0"?>\n<a/>', 'xml'],
    ['<?xml version="1.0"?>\n<!DOCTYPE html>\n<html>', 'markup'],
    [`<!doctype html>\n<script>\n${code.javascript}`, 'markup'],
    [`diff --git a/a.py b/a.py\n${code.python}`, 'diff'],
    ['--- a\n+++ b\n@@ -1 +1 @@\n-a\n+b\n', 'diff'],
    [`commit ${'a1'.repeat(20)} (HEAD)\nAuthor: Kim\n\n    Mend it\n\ndiff --git a/a b/a\n`, 'diff'],
    ['main\n# vim: set ts=2 ft=ruby:\n', 'ruby'],
    ['/* vim:ft=cpp */\nmain', 'cpp'],
    ['; -*- mode: Lisp; coding: utf-8 -*-\nmain', 'lisp'],
    ['// -*- C++ -*-\nmain', 'cpp'],
    ['#!/bin/sh\n# -*- tcl -*-\nmain', 'tcl']
  ])('decides %j', (text, language) => {
    expect(best(text).language).toBe(language)
    expect(best(text).confidence).toBeGreaterThanOrEqual(0.99)
  })

  test('counts only in its place', () => {
    expect(best(`${code.markdown}\n\`\`\`\n<?php\n#!/bin/sh\n\`\`\`\n`).language).toBe('markdown')
    expect(best(`# -*- coding: utf-8 -*-\n${code.python}`).language).toBe('python')
    expect(best(`# vim: ft=constructor\n${code.python}`).language).toBe('python')
  })
})

describe('among', () => {
  test('takes names and aliases in any case, and skips unknown ones', () => {
    const guesses = guessLanguage(code.typescript, {among: ['PY', 'js', 'javascript', 'no-such', 'prose', 'log']})
    expect(namesOf(guesses)).toEqual(['javascript', 'python'])
    expect(guesses[0].confidence).toBeGreaterThan(0.5)
    expect(guessLanguage(code.c, {among: []})).toEqual([])
    expect(guessLanguage(code.c, {among: listLanguages()})).toEqual(guessLanguage(code.c))
  })

  test('lets a close relative stand in', () => {
    expect(best('<?xml version="1.0"?>', {among: ['html', 'php']}).language).toBe('markup')
    expect(best(code.scss, {among: ['css', 'perl']}).language).toBe('css')
    expect(best(code.cpp, {among: ['c', 'java']}).language).toBe('c')
  })

  test('leaves prose unsure, and overrules a sign', () => {
    expect(best(plain['a letter'], {among: ['python']}).confidence).toBeLessThan(0.5)
    expect(namesOf(guessLanguage('#!/bin/sh\nmain', {among: ['c']}))).toEqual(['c'])
  })
})

test.each([
  [[undefined], 'Expected `string` for `text`, got `undefined`'],
  [['a', ['js']], 'Expected `object` for `options`'],
  [['a', 'js'], 'Expected `object` for `options`, got `js`'],
  [['a', {among: 'js'}], 'Expected `Array` for `among`, got `js`'],
  [['a', {among: ['js', 1]}], 'Expected `string` for `among[1]`, got `1`']
])('refuses %j', (args, message) => {
  expect(() => guessLanguage(...args)).toThrow(message)
})

test('it imports no grammar and no lexer', () => {
  const {metafile} = buildSync({entryPoints: ['entries/guess.ts'], bundle: true, write: false, metafile: true})
  expect(
    Object.keys(metafile.inputs).filter((file) => !/^(?:entries|src\/(?:detect|errors|generated))\//.test(file))
  ).toEqual([])
})

test('a block and lowlight colour by it', () => {
  expect(highlightBlock(code.rust, '', {guess: guessLanguage})).toEqual(highlightBlock(code.rust, 'rust'))
  expect(highlightBlock(plain['a log'], '', {guess: guessLanguage})).toEqual(highlightBlock(plain['a log'], ''))
  const lowlight = createLowlight(common, {guess: guessLanguage})
  expect(lowlight.highlightAuto(code.go).data.language).toBe('go')
  expect(lowlight.highlightAuto(code.markup).data.language).toBe('xml')
  expect(lowlight.highlightAuto(code.haskell).data.language).toBeUndefined()
})
