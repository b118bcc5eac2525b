// Bytes to text: by a byte order mark, else in a given encoding, else as UTF-8. It needs only `TextDecoder`.

export interface Decoded {
  /** Without the byte order mark, and with `�` for bytes that do not fit. */
  text: string
  /** The encoding's standard name. */
  encoding: string
  /** The first line so far with bytes that do not fit. */
  badLine: number | undefined
}

type Decoder = (bytes: Uint8Array, isLast: boolean) => Decoded

const byteOrderMarks = Object.entries({'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff]})

/** Decodes a whole file. */
export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  return createDecoder(encoding)(bytes, true)
}

/** A whole file's text. It throws where that would be garbled. */
export function decodeOrRefuse(bytes: Uint8Array): string {
  const {text, encoding, badLine} = decode(bytes)
  // UTF-16 with no mark can be valid UTF-8, but then has a NUL beside its first character.
  const line = text.slice(0, 2).includes('\0') ? 1 : badLine
  if (line) throw new Error(`line ${line} is not ${encoding.toUpperCase()} text: save the file as UTF-8`)
  return text
}

/** Decodes a file piece by piece. Where it was cut makes no difference. */
export function createDecoder(given = 'utf-8'): Decoder {
  let decoder: Decoder | undefined
  let held: number[] = []
  return (piece, isLast) => {
    if (decoder) return decoder(piece, isLast)
    const bytes = held.length > 0 ? Uint8Array.from([...held, ...piece]) : piece
    const [marked, mark = []] =
      byteOrderMarks.find(([, mark]) => mark.every((byte, index) => byte === (bytes[index] ?? byte))) ?? []
    const isCut = bytes.length < mark.length
    if (isCut && !isLast) {
      held = [...bytes]
      return {text: '', encoding: given, badLine: undefined}
    }
    decoder = decoderOf(marked && !isCut ? marked : given)
    return decoder(bytes, isLast)
  }
}

/** A text may hold a `�` of its own, so a second decoder, which throws, tells whether one stands for a fault. */
function decoderOf(label: string): Decoder {
  const lenient = new TextDecoder(label)
  const strict = new TextDecoder(label, {fatal: true})
  let lineFeeds = 0
  let returns = 0
  let badLine: number | undefined

  function check(bytes: Uint8Array): void {
    const text = strict.decode(bytes, {stream: true})
    lineFeeds += countOf('\n', text)
    if (lineFeeds === 0) returns += countOf('\r', text)
  }

  return (bytes, isLast) => {
    // Without `stream`, some versions of Node decode windows-1252 as Latin-1, which has no € or curly quotes.
    const text = lenient.decode(bytes, {stream: true}) + (isLast ? lenient.decode() : '')
    if (!badLine) {
      const step = text.includes('\uFFFD') ? 1 : bytes.length
      try {
        for (let start = 0; start < bytes.length; start += step) check(bytes.subarray(start, start + step))
        if (isLast) strict.decode()
      } catch {
        badLine = 1 + (lineFeeds || returns)
      }
    }
    return {text, encoding: lenient.encoding, badLine}
  }
}

function countOf(character: string, text: string): number {
  let count = 0
  for (let index = text.indexOf(character); index >= 0; index = text.indexOf(character, index + 1)) count++
  return count
}
