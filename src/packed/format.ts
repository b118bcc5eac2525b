// How the build writes a program as text. Each part is read only when a text needs it, and like parts zip well.
//
//   program  rules SECTION states, each a list with RECORD between its items. The first state is the outermost.
//   rule     head, type, sets, after, before, shape, flags, enter, within, stage; with FIELD between them
//   state    rules, type, flags, word, newline, embed, begin
//
// Empty fields at a record's end are left out. A rule's head is its pattern, or its list of words, or empty for any
// word. A state's rules are numbers and ranges, as in `0-12,40`, which count those of the languages that it uses first.
// Contexts are letters, from `a`, and a leading `!` means all but those.
//
//   pattern  nodes, and then `flags/source` if a regex is needed; with NODE between them
//   node     the cell for most characters, then each other cell and its characters

export const SECTION = '\x01'
export const RECORD = '\x02'
export const FIELD = '\x03'
export const NODE = '\x04'

/** The codes that stand for digits, small letters, capitals, and all of those with `_`. */
export const DIGITS = 5
export const LOWER_CASE = 6
export const UPPER_CASE = 7
export const WORD_CHARACTERS = 8

/**
 * A cell is one character: the control characters from this one on, and then those beyond ASCII. The first are the
 * outcomes from `FAIL` to `AFTER`, and the others lead to the nodes 0, 1, -1, 2, -2 and so on away.
 */
export const FIRST_CELL = 14
export const FIRST_PRINTABLE = 32
export const FIRST_HIGH_CELL = 128

export const FIRST_CONTEXT = 97

/** In a source or an `embed`, this and the next codes stand for texts that a rule has taken from its groups.
 * Any other character beyond ASCII is escaped there, since a text of one byte for each character is read faster. */
export const FIRST_HOLE = 0xf0

/** The flags of a rule. Those from `LEAVE` up are its `leave`. A template has a hole, or leads to one. */
export const TEMPLATE = 1
export const UNTYPED = 2
export const INSIDE = 4
export const ANCHORED = 8
export const NEXT_LINE = 16
export const JOINS = 32
export const OUTPUTS = 64
export const LEAVE = 128

/** The flags of a state, besides `TEMPLATE`. */
export const LINE = 2
export const TRANSPARENT = 4
export const INTERRUPTS = 8
export const CONTINUES = 16
export const BRANCHES = 32
