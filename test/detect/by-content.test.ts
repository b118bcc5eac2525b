import {expect, test} from 'vitest'
import {guessLanguage} from '../../entries/guess.ts'
import {detectLanguage} from '../../src/detect/by-content.ts'
import {code, plain} from './guess-samples.ts'

const coq = 'Lemma same : forall n : nat, n = n.\nProof.\n  intros n. reflexivity.\nQed.\n'

test.each([
  ['', code.go, 'go'],
  ['', plain['a log'], 'plain'],
  ['notes', code.yaml, 'yaml'],
  ['a.unheard-of', code.sql, 'sql'],
  ['a.h', code.c, 'c'],
  ['a.H', code.cpp, 'cpp'],
  ['a.h', code.objectivec, 'objectivec'],
  ['a.h', plain['a sentence'], 'c'],
  ['a.m', code.objectivec, 'objectivec'],
  ['a.m', code.matlab, 'matlab'],
  ['a.pl', code.perl, 'perl'],
  ['a.pl', code.prolog, 'prolog'],
  ['a.v', code.verilog, 'verilog'],
  ['a.v', coq, 'coq'],
  ['a.v', "module main\n\nimport os\n\nfn main() {\n\tmut name := os.args[1]\n\tprintln('${name}')\n}\n", 'v'],
  ['a.ts', '<?xml version="1.0"?>\n<!DOCTYPE TS>\n<TS version="2.1"></TS>\n', 'xml']
])('the text decides for %j, case %#', async (name, text, language) => {
  expect(await detectLanguage(name, text, async () => guessLanguage)).toBe(language)
})

test.each([
  ['a.py', code.go, 'python'],
  ['a.ts', code.typescript, 'typescript'],
  ['a.txt', code.go, 'plain'],
  ['', '#!/bin/sh\nmain', 'bash'],
  ['', ' \n', 'plain'],
  ['a.h', '', 'c']
])('the model is not loaded for %j, case %#', async (name, text, language) => {
  expect(await detectLanguage(name, text, () => Promise.reject(new Error('loaded')))).toBe(language)
})
