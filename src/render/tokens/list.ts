// Lists of tokens that are not the lexer's.
import type {ElementContent} from 'hast'
import {append} from '../../lexer/append.ts'
import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Style} from '../../lexer/styles.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import type {Budget} from '../budget.ts'

export interface TokenList extends Tokens {
  text: string
  data: Int32Array<ArrayBuffer>
  length: number
  nodes: ElementContent[]
}

/** Making a typed array takes longer than highlighting a line, so short ones are cut from a larger one. */
const POOL_LENGTH = 32_768

let pool: Int32Array<ArrayBuffer> | undefined
let taken = 0

/** Makes an empty list, with room for about this many numbers. */
export function createList(text: string, budget: Budget, room: number, nodes: ElementContent[] = []): TokenList {
  if (room > POOL_LENGTH / 4) return {text, data: new Int32Array(room), length: 0, budget, nodes}
  if (!pool || taken + room > POOL_LENGTH) {
    pool = new Int32Array(POOL_LENGTH)
    taken = 0
  }
  taken += room
  return {text, data: pool.subarray(taken - room, taken), length: 0, budget, nodes}
}

/** Drops an element that holds nothing, and joins none. */
export function addEntry(list: TokenList, style: Style, start: number, end: number): void {
  const {data, length} = list
  if (end === CLOSE && length > 0 && data[length - 1] === OPEN && data[length - 2] === start) list.length = length - 3
  else append(list, style, start, end)
}

/** A style that stands for a node. */
export function styleOfNode({nodes}: TokenList, node: ElementContent): Style {
  return -nodes.push(node)
}

/** A copy that outlasts the call in which the tokens were lent. */
export function keepTokens(tokens: Tokens): Tokens {
  return {...tokens, data: tokens.data.slice(0, tokens.length)}
}

export function withBudget({text, data, length, nodes}: Tokens, budget: Budget): Tokens {
  return {text, data, length, budget, nodes}
}
