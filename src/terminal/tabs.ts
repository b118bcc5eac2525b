import {showControls} from '../render/ansi/controls.ts'

/** Returns a function that turns the tabs in the next piece of a text into spaces, up to a terminal's tab stops. */
export async function createTabExpander(tabSize: number): Promise<(text: string) => string> {
  const widthOf = await createRuler()
  let column = 0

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

/** Counts the columns of text as it is shown. Node has Unicode's widths, and tells them by where a prompt ends. */
async function createRuler(): Promise<(text: string) => number> {
  const [{createInterface}, {PassThrough}] = await Promise.all([import('node:readline'), import('node:stream')])
  const editor = createInterface({input: new PassThrough()})
  return (text) => {
    if (/^[ -~]*$/.test(text)) return text.length
    // Each half of a flag is an emoji to Node, but the two together take the room of one.
    editor.setPrompt(showControls(text).replace(/\p{Regional_Indicator}/gu, ' '))
    return editor.getCursorPos().cols
  }
}
