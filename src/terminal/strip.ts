import {stylingIn} from '../render/ansi/controls.ts'

/** Drops colours, links' addresses and overstriking from whole lines. Other controls stay, to be shown as text. */
export function strip(lines: string): string {
  // In a diff, git puts a sequence between CR and LF.
  return lines.replace(stylingIn(lines), '').replaceAll('\r\n', '\n')
}
