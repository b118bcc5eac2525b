import {widthOf} from './width.ts'

/** Returns a function that turns the tabs in the next piece of a text into spaces, up to a terminal's tab stops. */
export function createTabExpander(tabSize: number, firstColumn = 0): (text: string) => string {
  let column = firstColumn

  return (text) => {
    const pieces = text.split('\t')
    for (const [index, piece] of pieces.entries()) {
      const lineStart = piece.lastIndexOf('\n') + 1
      column = (lineStart > 0 ? 0 : column) + widthOf(piece.slice(lineStart))
      if (index === pieces.length - 1) break
      const spaces = tabSize - (column % tabSize)
      pieces[index] += ' '.repeat(spaces)
      column += spaces
    }
    return pieces.join('')
  }
}
