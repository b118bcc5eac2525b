/** The lines of a text. Each holds its ending, which is LF, CRLF or CR, and is a substring of the text. */
export function* linesOf(text: string): Generator<string> {
  const ending = /\r\n?|\n/g
  for (let start = 0; start < text.length; ) {
    const end = ending.test(text) ? ending.lastIndex : text.length
    yield text.slice(start, end)
    start = end
  }
}
