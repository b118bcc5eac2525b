import {closeSync, fstatSync, openSync, readSync} from 'node:fs'
import process from 'node:process'
import {strip} from '../terminal/strip.ts'
import {inBatches} from './batches.ts'
import {decodeChunks, type Misfit} from './encoding.ts'
import type {Options} from './options.ts'

/** The most characters that are held at once: a line, or the whole text for a tree. */
export const maxLength = 8_000_000

/** How far into a text a NUL makes it binary. Git looks as far. */
const sniffedLength = 8000

/** CR ends the lines of a text that has one, and no LF, in its first so many characters. */
const lineFeedReach = 65_536

const chunkSize = 65_536

/** Reads a file, or standard input for `-`, and gives the batches of whole lines that have arrived at each step. */
export async function* readLines(
  file: string,
  {encoding, stripAnsi}: Options,
  onMisfit: (misfit: Misfit) => void
): AsyncGenerator<string[], void> {
  const texts = decodeChunks(file === '-' ? standardInput() : readFile(file), encoding, onMisfit)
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
  if (isOutput(descriptor)) throw new Error('is also the output file')
  for (;;) {
    const chunk = Buffer.allocUnsafe(chunkSize)
    const length = readSync(descriptor, chunk)
    if (length === 0) return
    yield chunk.subarray(0, length)
  }
}

/** Reading a file that the output is added to would never end. */
function isOutput(descriptor: number): boolean {
  const [input, output] = [descriptor, 1].map((each) => fstatSync(each, {bigint: true}))
  return output.isFile() && input.dev === output.dev && input.ino === output.ino
}

async function* refusingBinary(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let length = 0
  for await (const text of texts) {
    if (length < sniffedLength && text.slice(0, sniffedLength - length).includes('\0')) {
      throw new Error(
        'is a binary file, or UTF-16 with no byte order mark: to print it, give an --encoding such as utf-16le'
      )
    }
    length += text.length
    yield text
  }
}

/** Turns CRLF into LF. A lone CR is a control, unless it ends the lines. Nothing is given until that is known. */
async function* withLineFeeds(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let ending: RegExp | undefined
  let held = ''
  for await (const next of texts) {
    const text = held + next
    if (!ending && text.slice(0, lineFeedReach).includes('\n')) ending = /\r\n/g
    else if (!ending && text.length >= lineFeedReach)
      ending = text.slice(0, lineFeedReach - 1).includes('\r') ? /\r\n?/g : /\r\n/g
    const end = ending ? text.length - Number(text.endsWith('\r')) : 0
    held = text.slice(end)
    if (ending) yield text.slice(0, end).replace(ending, '\n')
  }
  yield held.replace(ending ?? /\r/g, '\n')
}
