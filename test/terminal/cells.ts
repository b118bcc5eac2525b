/** The characters of a styled screen, each with its row, its colours' codes and whether it is in reverse video. */
export function cellsOf(styled) {
  const cells = []
  let [row, color, background, reverse] = [0, '', '', false]
  for (const [piece, parameters] of styled.matchAll(/\x1b\[([\d;]*)m|./gsu)) {
    if (piece === '\n') row++
    else if (parameters === undefined) cells.push({character: piece, row, color, background, reverse})
    for (const code of parameters?.match(/[34]8;5;\d+|[34]8;2;\d+;\d+;\d+|\d+/g) ?? []) {
      if (['0', '7', '27'].includes(code)) reverse = code === '7'
      if (code === '0' || code === '49') background = ''
      else if (/^(?:4|10)\d/.test(code)) background = code
      if (code === '0' || code === '39') color = ''
      else if (/^[39]\d/.test(code)) color = code
    }
  }
  return cells
}

/** The colours of the last place on the screen that shows an ASCII text, joined by spaces. Plain text has none. */
export function colorOf(terminal, text) {
  const cells = cellsOf(terminal.styled())
  const start = cells
    .map(({character}) => character[0])
    .join('')
    .lastIndexOf(text)
  if (start < 0) return undefined
  return [...new Set(cells.slice(start, start + text.length).map(({color}) => color))].join(' ')
}
