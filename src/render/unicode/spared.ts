// The stretches of a text that a variant would spoil. They are found in the text, so tokens may cut them anywhere.

export interface Stretch {
  start: number
  end: number
}

const none: Stretch = {start: Infinity, end: Infinity}

/** `www.` is found by its dot, which is rarer than its letters. */
const addressSign = /:\/\/|\.(?<=\bwww\.)|@/gi
const urlEnd = /[\s\0-\x1f"<>`|]|'(?!\w)|(?<=\))[;}]|$/g
const domain = /[\p{L}\p{M}\d-]{1,63}(?:\.[\p{L}\p{M}\d-]{1,63}){0,8}\.\p{L}[\p{L}\p{M}]{1,62}/uy

/** The first URL, `www.` address or e-mail address from an offset on. */
export function nextAddress(text: string, from: number): Stretch {
  addressSign.lastIndex = from
  for (let sign = addressSign.exec(text); sign; sign = addressSign.exec(text)) {
    const find = sign[0] === '@' ? mailAddressAt : urlAt
    const address = find(text, sign.index, from)
    if (address) return address
  }
  return none
}

function endOfUrl(text: string, from: number): number {
  urlEnd.lastIndex = from
  return (urlEnd.exec(text) as RegExpExecArray).index
}

function urlAt(text: string, sign: number, from: number): Stretch | undefined {
  const hasScheme = text[sign] === ':'
  const start = hasScheme ? startOfRun(text, sign, from, isInScheme) : sign - 'www'.length
  if (start === sign) return undefined
  return {start, end: endOfUrl(text, sign)}
}

function mailAddressAt(text: string, sign: number, from: number): Stretch | undefined {
  const start = startOfRun(text, sign, from, isInMailbox)
  domain.lastIndex = sign + 1
  if (start === sign || !domain.test(text)) return undefined
  // What goes on, as in `mailto:a@b.org?subject=c` or `git@b.org:c.git`, is a URL.
  const isMailto = text.endsWith('mailto:', start)
  if (!isMailto && text[domain.lastIndex] !== ':') return {start, end: domain.lastIndex}
  return {start: isMailto ? start - 'mailto:'.length : start, end: endOfUrl(text, sign)}
}

const besideAscii = /[^\0-\x7f](?:(?=\w)|(?<=\w.))/gs

/** The first word from an offset on that has both ASCII and a letter with no variant, as `größe` has. */
export function nextMixedWord(text: string, from: number): Stretch {
  besideAscii.lastIndex = from
  while (besideAscii.test(text)) {
    const index = besideAscii.lastIndex - 1
    if (!isInWord(text, index)) continue
    let end = index
    while (end < text.length && isInWord(text, end)) end++
    return {start: startOfRun(text, index, from, isInWord), end}
  }
  return none
}

type CharacterTest = (text: string, index: number) => boolean

function startOfRun(text: string, end: number, from: number, isInRun: CharacterTest): number {
  let start = end
  while (start > from && isInRun(text, start - 1)) start--
  return start
}

const isInScheme: CharacterTest = (text, index) => /[a-z\d+-]/i.test(text[index])
const isInMailbox: CharacterTest = (text, index) => '.+%-'.includes(text[index]) || isInWord(text, index)

/** The marks of an emoji, and scripts that put no space around a Latin word. */
const besideWords = /[\p{Variation_Selector}\p{Me}\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}ー]/u

function isInWord(text: string, index: number): boolean {
  if (text.charCodeAt(index) < 0x80) return /\w/.test(text[index])
  const isSecondHalf = (text.codePointAt(index - 1) ?? 0) > 0xffff
  const character = String.fromCodePoint(text.codePointAt(isSecondHalf ? index - 1 : index) as number)
  return /[\p{L}\p{M}]/u.test(character) && !besideWords.test(character)
}
