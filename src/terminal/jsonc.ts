// JSON with comments, as the REPL's config file and VS Code's themes are written.
import {type Node, type ParseError, parseTree, printParseErrorCode} from 'jsonc-parser'

export interface Parsed {
  root: Node | undefined
  /** The first, if there is any. */
  fault?: {offset: number; message: string}
}

export function parseJsonc(text: string): Parsed {
  const errors: ParseError[] = []
  const root = parseTree(text, errors, {allowTrailingComma: true})
  if (errors.length === 0) return {root}
  const [{offset, error}] = errors
  const message = printParseErrorCode(error).replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
  return {root, fault: {offset, message}}
}

/** The line and the column that follow a text, as in `3:14`. */
export function placeAfter(text: string): string {
  const lines = text.split(/\r\n?|\n/)
  return `${lines.length}:${lines[lines.length - 1].length + 1}`
}
