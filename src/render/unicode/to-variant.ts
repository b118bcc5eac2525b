import {typeError} from '../../errors/type-error.ts'
import {appendPart, createBudget, PART_LENGTH} from '../budget.ts'
import {detach} from '../memo.ts'
import {type Alphabet, alphabetOf, type Variant} from './alphabets.ts'
import {characterEnd} from './characters.ts'

/** A variant, alone or with a line under or through the text. */
export type VariantStyle = Variant | {variant?: Variant; underline?: boolean; strike?: boolean}

export type Formatter = (text: string) => string

export const underlineMark = '\u0332'
export const strikeMark = '\u0336'

/**
 * Set the ASCII letters and digits of `text` in a Unicode alphabet. Emoji stay whole.
 *
 * @example
 * toVariant('const', 'bold sans') // '𝗰𝗼𝗻𝘀𝘁'
 * toVariant('old', {variant: 'italic', strike: true}) // '𝑜̶𝑙̶𝑑̶'
 */
export function toVariant(text: string, variant: VariantStyle): string {
  if (typeof text !== 'string') throw typeError('string', 'text', text)
  return formatterOf(variant)(text)
}

/** Check a style, and make the function that applies it. */
export function formatterOf(style: VariantStyle): Formatter {
  if (typeof style === 'string') return formatterOf({variant: style})
  if (typeof style !== 'object' || style === null || Array.isArray(style)) {
    throw typeError('string | {variant, underline, strike}', 'variant', style)
  }

  const {variant, underline, strike, ...others} = style
  const [unknown] = Object.keys(others)
  if (unknown) throw new TypeError(`Unknown style option: \`${unknown}\` is not one of variant, underline, strike`)
  if (variant !== undefined && typeof variant !== 'string') throw typeError('string', 'variant', variant)

  const alphabet = variant === undefined ? undefined : alphabetOf(variant)
  const marks = (underline ? underlineMark : '') + (strike ? strikeMark : '')
  return (text) => {
    const lettered = alphabet ? replaceLetters(text, alphabet) : text
    return marks ? addMarks(lettered, marks) : lettered
  }
}

function replaceLetters(text: string, alphabet: Alphabet): string {
  let result = ''
  for (let index = 0; index < text.length; ) {
    let part = ''
    for (const end = Math.min(index + PART_LENGTH, text.length); index < end; index++) {
      const letter = alphabet[text.charCodeAt(index)]
      part += letter && !startsEmoji(text, index) ? letter : text[index]
    }
    // Until it is copied, a part takes many bytes for each piece.
    result += detach(part)
  }
  return result
}

/** Before the emoji selector or the enclosing keycap, a digit is the start of an emoji. */
function startsEmoji(text: string, index: number): boolean {
  const isNextWide = index + 1 < text.length && text.charCodeAt(index + 1) > 0x7f
  return isNextWide && /^(?:\ufe0f|\ufe0e?\u20e3)/.test(text.slice(index + 1, index + 3))
}

function addMarks(text: string, marks: string): string {
  // A mark after a line end would start the next line, and one after a tab or a BOM has nothing to sit on.
  const takesNoMark = /^[\p{Cc}\u2028\u2029\ufeff]/u
  const budget = createBudget()
  let result = ''
  let part = ''
  for (let start = 0; start < text.length; ) {
    const character = text.slice(start, characterEnd(text, start))
    part += takesNoMark.test(character) ? character : character + marks
    start += character.length
    if (part.length < PART_LENGTH) continue
    result = appendPart(result, part, budget)
    part = ''
  }
  return result + part
}
