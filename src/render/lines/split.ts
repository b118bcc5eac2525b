/** Gives the offset after the ending of the line in which an offset lies. */
export type LineEnds = (offset: number) => number

/** For a terminal, where a CR ends no line. */
export function lineFeedsOf(text: string): LineEnds {
  return (offset) => text.indexOf('\n', offset) + 1 || text.length
}

/** A line ends with LF, CRLF or CR. */
export function lineEndsOf(text: string): LineEnds {
  if (!text.includes('\r')) return lineFeedsOf(text)
  const ending = /\r\n?|\n/g
  return (offset) => {
    ending.lastIndex = offset
    return ending.test(text) ? ending.lastIndex : text.length
  }
}

/** The lines of a text. Each holds its ending, and is a substring of the text. */
export function* linesOf(text: string): Generator<string> {
  const endOf = lineEndsOf(text)
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = endOf(start)
    yield text.slice(start, end)
  }
}

export function countLines(text: string, endOf = lineEndsOf(text)): number {
  let count = 0
  for (let end = 0; end < text.length; count++) end = endOf(end)
  return count
}
