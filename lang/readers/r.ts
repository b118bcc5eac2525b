import {closerOf} from './delimited.ts'

/** A raw string is closed by the partner of its bracket, as many dashes, and the same quote. */
export const readRawEnd = (quote: string, dashes: string, bracket: string): string[] => [
  closerOf(bracket) + dashes + quote
]
