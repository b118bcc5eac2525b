// The numbers that the hot loops share. This module imports nothing, so the bundler can inline them.

/** Stands for every character beyond ASCII, and for DEL, whose code it is. */
export const WIDE = 127

/** Stands for the end of a line. It is the code of a line feed, which no line holds. */
export const END = 10

/** A carriage return, which ends a line too. */
export const CR = 13

/** The bits of the contexts `neutral` and `operand`, in every language. */
export const NEUTRAL = 1
export const OPERAND = 2

/** In place of a token's end: an element of its style opens or closes at its start. */
export const OPEN = -1
export const CLOSE = -2

/** How deep elements nest. It is one under the promised 128, which leaves room for the element around a line. */
export const MAX_DEPTH = 127

/** The length of a row of an automaton's table: a cell for each character's code. See `Automaton` in `program.ts`. */
export const ROW = 128

/** A cell that has not been filled yet. */
export const UNFILLED = 0

/** A cell that ends the walk with no match, and one that leaves the match to a native regex. */
export const FAIL = 1
export const NATIVE = 2

/** Cells that end the match: before the character, after it, or up to `MAX_BACK` characters further back. */
export const BEFORE = 6
export const AFTER = 7
export const MAX_BACK = 3

/** A slot at which nothing starts, and the bit of one at which a word can. See `slots.ts`. */
export const INERT = 1
export const STARTS_WORD = 1

/** Where a state's slots for the start of a line, and those for listed words, begin. */
export const LINE_SLOTS = 128
export const WORD_SLOTS = 256
