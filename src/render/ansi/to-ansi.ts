import type {Nodes} from 'hast'
import {replay} from '../tokens/replay.ts'
import {type AnsiOptions, createAnsiWriter} from './writer.ts'

/**
 * Turns a highlighted tree into text for a terminal. Each line stands alone, and control characters become visible.
 *
 * @example toAnsi(highlight('let a', 'js'), {colorDepth: 4}) // '\x1b[35mlet\x1b[0m a'
 */
export function toAnsi(tree: Nodes, options: AnsiOptions = {}): string {
  const tokens = replay(tree)
  return createAnsiWriter(options)(tokens)
}
