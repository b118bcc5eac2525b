import {escapeSequences} from '../render/ansi/controls.ts'

/** The two controls that switch between character sets, which some terminals' reset ends with. */
const shifts = /[\x0e\x0f]/g

/** Some programs step back twice to strike over a wide character, or the underline for one. */
const wideOverstrike = /__\x08\x08(?=[^\0-\x7f])|([^\0-\x7f])\x08\x08(?=\1)/gu

/** Drops escape sequences and overstriking from whole lines. Neither reaches past the end of its line. */
export function strip(lines: string): string {
  // In a diff, git puts a sequence between CR and LF.
  const text = lines.replace(escapeSequences, '').replace(shifts, '').replaceAll('\r\n', '\n')
  return text.includes('\b') ? text.split('\n').map(withoutOverstriking).join('\n') : text
}

/** Of the characters that are struck in one place, the last stays, unless it only underlines. */
function withoutOverstriking(line: string): string {
  if (!line.includes('\b')) return line
  const cells: string[] = []
  let column = 0
  for (const [character] of line.replace(wideOverstrike, '').matchAll(/\x08|.\p{M}{0,32}/gsu)) {
    if (character === '\b') column = Math.max(0, column - 1)
    else if (character === '_' && column < cells.length) column++
    else cells[column++] = character
  }
  return cells.join('')
}
