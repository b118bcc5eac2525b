import {Duplex, Readable} from 'node:stream'
import {setImmediate as settle} from 'node:timers/promises'
import {expect, test} from 'vitest'
import {createHighlighter, highlight, register} from '../../core.ts'
import {defineLanguage, token} from '../../entries/grammar.ts'
import {createHighlightStream} from '../../entries/stream.ts'
import javascript from '../../lang/javascript.ts'
import {hooks} from '../../src/lexer/hooks.ts'
import {textOf} from '../support/plain-hast.ts'
import {collect, stepsIn} from './support.ts'

register(javascript)

const linesOf = async (...chunks) => (await collect(chunks, createHighlightStream('js'))).map(textOf)

function open() {
  const {readable, writable} = createHighlightStream('js')
  return {reader: readable.getReader(), writer: writable.getWriter()}
}

test('it is a TransformStream, which Node takes too', async () => {
  const stream = createHighlightStream('js')
  expect(stream).toBeInstanceOf(TransformStream)
  const lines = await Readable.from(['a\n', 'b'])
    .pipe(Duplex.fromWeb(stream, {objectMode: true}))
    .toArray()
  expect(lines.map(textOf)).toEqual(['a\n', 'b'])
})

test('no text gives no line', async () => {
  expect(await linesOf()).toEqual([])
  expect(await linesOf('', '')).toEqual([])
})

test('a CR waits for the next character', async () => {
  expect(await linesOf('a\r', '', '\nb\r', 'c\r', '\r', '\r\n', '\r')).toEqual([
    'a\r\n',
    'b\r',
    'c\r',
    '\r',
    '\r\n',
    '\r'
  ])
})

test('a line comes out as soon as it is finished', async () => {
  const {reader, writer} = open()
  writer.write('a\nb')
  expect(textOf((await reader.read()).value)).toBe('a\n')
})

test('a line is lexed only when it is asked for, and the writer waits', async ({onTestFinished}) => {
  const oneLine = stepsIn(() => highlight('let a\n', 'js'))
  let steps = 0
  hooks.trace = () => steps++
  onTestFinished(() => void delete hooks.trace)
  const {reader, writer} = open()
  let accepted = 0
  for (let count = 0; count < 3; count++) writer.write('let a\n'.repeat(1000)).then(() => accepted++)
  await reader.read()
  await settle()
  expect({steps, accepted}).toEqual({steps: oneLine, accepted: 1})
})

test('cancelling reaches the writer, and aborting the reader', async () => {
  const cancelled = open()
  const waiting = cancelled.reader.read()
  await settle()
  await cancelled.reader.cancel(new Error('enough'))
  expect((await waiting).done).toBe(true)
  await expect(cancelled.writer.closed).rejects.toThrow('enough')

  const aborted = open()
  await aborted.writer.abort(new Error('broken'))
  await expect(aborted.reader.read()).rejects.toThrow('broken')
})

test('an abort drops the rest of a chunk, and reaches a reader that is not reading', async () => {
  const {reader, writer} = open()
  writer.write('a\n'.repeat(1000))
  await reader.read()
  await writer.abort(new Error('broken'))
  await expect(reader.closed).rejects.toThrow('broken')
  await expect(reader.read()).rejects.toThrow('broken')
})

test('a line over `maxLength` is an error, after the lines before it', async () => {
  const stream = createHighlightStream('text', {highlighter: createHighlighter([], {maxLength: 3})})
  const lines = []
  await expect(collect(['abc\nab', 'c\r\nabc\rabcd', 'e'], stream, lines)).rejects.toThrow(/`maxLength` of 3/)
  expect(lines.map(textOf)).toEqual(['abc\n', 'abc\r\n', 'abc\r'])
})

test('bytes are an error on both sides', async () => {
  const {reader, writer} = open()
  const results = await Promise.allSettled([writer.write(Buffer.from('a')), reader.read()])
  for (const {reason} of results) expect(reason.message).toMatch(/decode bytes first, with `TextDecoderStream`/)
})

test('a language that is unknown, or needs the whole text, is an error at once', () => {
  expect(() => createHighlightStream('nope')).toThrow('Unknown language: `nope`')
  const highlighter = createHighlighter([{name: 'whole', displayName: 'whole', aliases: [], tokenize() {}}])
  expect(() => createHighlightStream('whole', {highlighter})).toThrow('`whole` is a Prism grammar')
})

test.each([
  ['too long', 'a\nlong', /maxLength/],
  ['one that its grammar fails on', 'a\n!', /Failed/]
])('a last line that is %s fails the writer too', async (_, text, message) => {
  const enter = () => {
    throw new Error('Failed')
  }
  const language = defineLanguage({name: 'mine', rules: [token(null, '!', {enter})]})
  const stream = createHighlightStream('mine', {highlighter: createHighlighter([language], {maxLength: 3})})
  const reader = stream.readable.getReader()
  const writing = expect(ReadableStream.from([text]).pipeTo(stream.writable)).rejects.toThrow(message)
  expect((await reader.read()).done).toBe(false)
  await expect(reader.read()).rejects.toThrow(message)
  await writing
})
