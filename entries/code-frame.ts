import '../index.ts'
import {drawFrame} from '../src/code-frame/frame.ts'
import type {CodeFrameLocation, CodeFrameOptions, CodeFramePlace} from '../src/code-frame/options.ts'

export type {CodeFrameLocation, CodeFrameOptions, CodeFramePlace}

/**
 * Shows a place in some code, for a terminal: its lines with their numbers, carets and a message. Code in an unknown
 * language, or in none, is shown plain.
 *
 * @example codeFrame('let a = b', 'js', {start: {line: 1, column: 9}}, {message: 'b is not defined'})
 */
export function codeFrame(
  value: string,
  language: string | undefined,
  location: CodeFrameLocation,
  options: CodeFrameOptions = {}
): string {
  return drawFrame(value, language ?? 'plain', location, options)
}
