import {closeSync, fstatSync, openSync, readSync} from 'node:fs'
import process from 'node:process'
import {decode} from '../terminal/decode.ts'
import {strip} from '../terminal/strip.ts'
import {inBatches} from './batches.ts'
import type {Options} from './options.ts'

/** The most characters that are held at once: a line, or the whole text for a tree. */
export const maxLength = 8_000_000

/** How far into a text a NUL makes it binary. Git looks as far. */
const sniffedLength = 8000

const chunkSize = 65_536

/** Reads a file, or standard input for `-`, and gives the batches of whole lines that have arrived at each step. */
export async function* readLines(file: string, {encoding, stripAnsi}: Options): AsyncGenerator<string[], void> {
  const texts = decode(file === '-' ? standardInput() : readFile(file), encoding)
  const arrivals = inBatches(withLineFeeds(encoding ? texts : refusingBinary(texts)), maxLength)
  for await (const batches of arrivals) yield stripAnsi ? batches.map(strip) : batches
}

function standardInput(): Iterable<Buffer> | AsyncIterable<Buffer> {
  const stats = fstatSync(0)
  // Node gives a folder on standard input as an empty stream.
  if (stats.isDirectory()) throw new Error('is a directory, not a file')
  if (stats.isFile()) return readChunks(0)
  // It is closed once it has been read, if only up to the end of a range.
  return process.stdin.destroyed ? [] : process.stdin
}

function* readFile(file: string): Generator<Buffer> {
  const descriptor = openSync(file, 'r')
  try {
    yield* readChunks(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** The command has nothing else to do while it waits, and loading Node's streams takes longer than a small file. */
function* readChunks(descriptor: number): Generator<Buffer> {
  for (;;) {
    const chunk = Buffer.allocUnsafe(chunkSize)
    const length = readSync(descriptor, chunk)
    if (length === 0) return
    yield chunk.subarray(0, length)
  }
}

async function* refusingBinary(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let length = 0
  for await (const text of texts) {
    if (length < sniffedLength && text.slice(0, sniffedLength - length).includes('\0')) {
      throw new Error('is a binary file (it holds NUL bytes); to print it anyway, give an --encoding')
    }
    length += text.length
    yield text
  }
}

/** Turns CRLF into LF. A lone CR ends a line only in a text that starts with no LF: elsewhere it is a control. */
async function* withLineFeeds(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let ending: RegExp | undefined
  let held = ''
  for await (const next of texts) {
    if (!next) continue
    let text = held + next
    held = text.endsWith('\r') ? '\r' : ''
    if (held) text = text.slice(0, -1)
    if (text.includes('\n')) ending ??= /\r\n/g
    else if (text.includes('\r')) ending ??= /\r\n?/g
    yield ending ? text.replace(ending, '\n') : text
  }
  yield held.replace(ending ?? '\r', '\n')
}
