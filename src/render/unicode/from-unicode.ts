import {typeError} from '../../errors/type-error.ts'
import {allAlphabets} from './alphabets.ts'
import {restoreSpaces} from './spaces.ts'
import {strikeMark, underlineMark} from './to-variant.ts'

let plainForms: Map<string, string> | undefined

/**
 * Undo `toUnicode` and `toVariant`: styled letters and digits become ASCII, underline and strike marks go, and
 * kept spaces and tabs are ordinary ones again. Other text stays as it is.
 * Variants with one letter case come back in small letters.
 *
 * @example
 * fromUnicode('𝗰𝗼𝗻𝘀𝘁 café = 1') // 'const café = 1'
 */
export function fromUnicode(text: string): string {
  if (typeof text !== 'string') throw typeError('string', 'text', text)

  plainForms ??= invertAlphabets()
  const forms = plainForms
  // Before the emoji selector, 🅰 and Ⓜ are the author's emoji: `toVariant` styles no letter there.
  return restoreSpaces(text.replace(/\P{ASCII}\ufe0f?/gu, (styled) => forms.get(styled) ?? styled))
}

function invertAlphabets(): Map<string, string> {
  const forms = new Map<string, string>().set(underlineMark, '').set(strikeMark, '')
  for (const alphabet of allAlphabets().values()) {
    // Small letters come later, so they win where both cases share a form: most keywords then still run.
    for (const [code, styled] of alphabet.entries()) if (styled) forms.set(styled, String.fromCharCode(code))
  }
  return forms
}
