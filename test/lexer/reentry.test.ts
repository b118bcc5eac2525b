import {describe, expect, test} from 'vitest'
import {highlight, highlightToHtml, register} from '../../core.ts'
import {highlightBlock} from '../../entries/block.ts'
import {defineLanguage, region, token} from '../../entries/grammar.ts'
import {createDocument, createHighlightStream} from '../../entries/stream.ts'
import {tokenize} from '../../entries/tokens.ts'
import {toAnsi, toLines, toUnicode} from '../../index.ts'

const outputs = {
  highlight,
  highlightToHtml,
  tokenize,
  highlightBlock: (text, name) => highlightBlock(text, name),
  toLines: (text, name) => toLines(highlight(text, name)),
  toAnsi: (text, name) => toAnsi(highlight(text, name)),
  toUnicode: (text, name) => toUnicode(highlight(text, name)),
  createDocument(text, name) {
    const code = createDocument(name)
    code.append(text)
    return code.tree
  }
}

async function streamed(text, name) {
  const lines = []
  for await (const line of new Blob([text])
    .stream()
    .pipeThrough(new TextDecoderStream())
    .pipeThrough(createHighlightStream(name)))
    lines.push(line)
  return lines
}

let count = 0

/** Registers a language that calls `meanwhile` from each kind of function, once it has been defined. */
function languageThat(meanwhile) {
  const name = `toy${String(count++).padStart(4, '0')}`
  let isDefined = false
  const giving = (value) => {
    if (isDefined) meanwhile(name)
    return value
  }
  const number = token('number', /\d+/)
  const tagged = region('string', {open: /<(\w)/, close: (tag) => giving(`${tag}>`), rules: () => giving(number)})
  register(defineLanguage({name, rules: [number, region('comment', {open: '(', close: ')', rules: tagged})]}))
  isDefined = true
  return name
}

const text = '1 (x <a 22 a> y\n<b 333 b>) 4444\n'
const quiet = languageThat(() => {})
const unnamed = (result) => JSON.stringify(result).replace(/toy\d+/g, 'toy')

// The HTML of a long text is written in another way.
describe.each([1, 400])('highlighting from inside a function of a grammar, in %i copies of a text', (copies) => {
  const outerText = text.repeat(copies)
  const innerText = 'let a = `b${1}` // c\n'.repeat(copies)

  test.each(Object.entries({...outputs, streamed}))('changes neither %s nor any output inside it', async (_, outer) => {
    const everyOutput = () => Object.values(outputs).map((inner) => inner(innerText, 'js'))
    const seen = []
    const name = languageThat(() => seen.push(everyOutput()))
    expect(unnamed(await outer(outerText, name))).toBe(unnamed(await outer(outerText, quiet)))
    expect(new Set(seen.map(unnamed))).toEqual(new Set([unnamed(everyOutput())]))
  })
})

const span = (type, inner) => `<span class="token ${type}">${inner}</span>`
const short = '1 (<a 2 a>) 3'
const html = `${span('number', 1)} ${span('comment', `(${span('string', `&#x3C;a ${span('number', 2)} a>`)})`)} ${span('number', 3)}`

test('a function may highlight its own language', () => {
  const seen = new Set()
  const name = languageThat((own) => seen.add(highlightToHtml('(x) 5', own)))
  expect(highlightToHtml(short, name)).toBe(html)
  expect([...seen]).toEqual([`${span('comment', '(x)')} ${span('number', 5)}`])
})

test('an inner call that throws leaves the outer one whole', () => {
  const failing = languageThat(() => {
    throw new Error('Refused')
  })
  const name = languageThat(() => expect(() => highlight(text, failing)).toThrow('Refused'))
  expect(highlightToHtml(short, name)).toBe(html)
})
