// Blanks that a page does not collapse. A no-break space would not do: ordinary text has many, which could not be told
// from ours, and browsers turn it into a space when it is copied.

/** A figure space, which is as wide as a digit. */
const keptSpace = '\u2007'

/** Four en spaces. */
const keptTab = '\u2002\u2002\u2002\u2002'

/** A word joiner, which is invisible. It follows a figure space or an en space that the text already had. */
const ownMark = '\u2060'

/** Swaps tabs, and spaces that start a line or stand beside another blank, for blanks that do not collapse. */
export function keepSpaces(text: string): string {
  return text
    .replace(/[\u2002\u2007]/g, `$&${ownMark}`)
    .replace(/(?:^[ \t]+|[ \t]{2,}|\t)(?!\u2060)/gm, (blanks) =>
      blanks.replaceAll(' ', keptSpace).replaceAll('\t', keptTab)
    )
}

/** Undoes `keepSpaces`. A lone figure space inside a line, as in a number, is never one of ours. */
export function restoreSpaces(text: string): string {
  if (!/[\u2002\u2007]/.test(text)) return text
  return text
    .replace(/\u2002{4}(?!\u2060)/g, '\t')
    .replace(/(?:^|(?<=[\t \u2007])|(?=.[\t \u2007]))\u2007(?!\u2060)/gm, ' ')
    .replace(/([\u2002\u2007])\u2060/g, '$1')
}

const beyondBlanks = /[^\t \u2002\u2007\u2060]|$/g

/** The first offset from `index` on where a text may be cut, so that its parts give the same as the whole. */
export function endOfBlanks(text: string, index: number): number {
  beyondBlanks.lastIndex = index
  return beyondBlanks.exec(text)?.index ?? text.length
}
