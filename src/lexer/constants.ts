// The numbers that the hot loops share. The build writes each into the code that uses it.

/** Stands for every character beyond ASCII, and for DEL, whose code it is. */
export const WIDE = 127

/** Stands for the end of a line. It is the code of a line feed, which no line holds. */
export const END = 10

/** A carriage return, which ends a line too. */
export const CR = 13

/** The bit of the context `operand`, in every language. */
export const OPERAND = 2

/** In place of a token's end: an element of its style opens or closes at its start. */
export const OPEN = -1
export const CLOSE = -2

/** How deep elements nest. It is one under the promised 128, which leaves room for the element around a line. */
export const MAX_DEPTH = 127

/** How many buckets a dictionary has. */
export const BUCKETS = 1024

/** What a term of a pattern does at a character. See `compile/tables.ts`. */
export const ASK = 0
export const FAIL = 1
export const PASS = 2
export const TAKE = 3
export const STAY = 4

/** What a slot of a mode's plan holds, besides the address of an option. See `compile/plan.ts`. */
export const UNKNOWN = 0
export const INERT = 1
export const NONE = 2

/** Where a plan's slots for the start of a line, and those for listed words, begin. */
export const LINE_SLOTS = 128
export const WORD_SLOTS = 256

/** The fields of an option, from its address on. */
export const CONTEXTS = 0
export const KIND = 1
export const RUN = 2
export const FOLLOWS = 3
export const STYLE = 4
export const SETS = 5
export const STEP = 6
export const NEXT = 7

/** The bits of an option's kind. */
export const WORD = 1
export const PATTERN = 2
export const FOLLOWED = 4
export const CLAIMS = 8
export const INTRICATE = 16
