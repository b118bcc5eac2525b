import {closeSync, constants, openSync, readFileSync, writeFileSync} from 'node:fs'
import {decode, decodeOrRefuse} from '../../terminal/decode.ts'

/** Adds code on lines of its own, and never writes over a byte or makes a file. Returns the line where it starts. */
export function appendCode(file: string, code: string): number {
  const descriptor = openSync(file, constants.O_RDWR | constants.O_APPEND)
  try {
    const before = readFileSync(descriptor)
    const text = decodeOrRefuse(before)
    if (decode(before).encoding !== 'utf-8') throw new Error('it is UTF-16: save the file as UTF-8')
    writeFileSync(descriptor, continuation(text, code))
    return (text + lineBreakAfter(text)).split(/\r\n?|\n/).length
  } finally {
    closeSync(descriptor)
  }
}

function continuation(text: string, code: string): string {
  // Without a semicolon between them, `[1].map(f)` would become a part of the file's last statement.
  const wouldJoin = /^(?:[([`+-]|\/(?![/*]))/.test(code) && !endsStatement(text)
  return `${lineBreakAfter(text)}${wouldJoin ? ';' : ''}${code}\n`.replaceAll('\n', /\r?\n/.exec(text)?.[0] ?? '\n')
}

function lineBreakAfter(text: string): string {
  return /^$|\n$/.test(text) ? '' : '\n'
}

function endsStatement(text: string): boolean {
  const trimmed = text.trim()
  const lastLine = trimmed.slice(trimmed.lastIndexOf('\n') + 1)
  return lastLine === '' || (lastLine.endsWith(';') && !lastLine.includes('//'))
}
