// The room that text takes in a terminal, once its control characters are shown.
import {eastAsianWidth} from 'get-east-asian-width'
import {showControls} from '../render/ansi/controls.ts'

const flag = /\p{Regional_Indicator}{2}/u

/** With its skin tone, the emoji that are joined to it, and the tags that make a region's flag. */
const emoji =
  /\p{Extended_Pictographic}(?:[\p{Emoji_Modifier}\p{M}\u{E0020}-\u{E007F}]|\u200D\p{Extended_Pictographic}){0,32}/u

/** What is drawn on the character before it: an accent, or the vowel or last consonant of a Korean syllable. */
const combining = /[\p{Mn}\p{Me}\u1160-\u11FF]/u

/** `Intl.Segmenter` takes quadratic time on Node 20, and joins letters to which a terminal gives a cell each. */
const characters = new RegExp(`${flag.source}|${emoji.source}|.${combining.source}{0,32}`, 'gsu')

/** A terminal draws a soft hyphen, but no other formatting character. */
const invisible = new RegExp(`^(?:${combining.source}|(?!\xAD)\\p{Cf})`, 'u')

/** What asks for a picture two cells wide, in place of a narrow symbol. */
const picture = /^\p{Regional_Indicator}{2}|^\p{Emoji}(?:\uFE0F|\u200D|\p{Emoji_Modifier})/u

/** Whether each code unit is a character of one cell, as in most code. */
export const isSimple = (text: string): boolean => !/[^\t -~]/.test(text)

/** Cuts a line into what a reader takes for characters. */
export function charactersOf(line: string): string[] {
  return line.match(characters) ?? []
}

/** How many cells a piece of a line fills. A tab counts as one. */
export function widthOf(text: string): number {
  if (isSimple(text)) return text.length
  let width = 0
  for (const [character] of showControls(text).matchAll(characters)) {
    if (picture.test(character)) width += 2
    else if (!invisible.test(character)) width += eastAsianWidth(character.codePointAt(0) as number)
  }
  return width
}
