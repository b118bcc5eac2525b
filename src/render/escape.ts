const reference = (character: string): string => `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`

/** Text between tags, as hast-util-to-html writes it. With no function to call, millions of `<` take little memory. */
export function escapeText(text: string): string {
  return text.replace(/&/g, '&#x26;').replace(/</g, '&#x3C;')
}

/** A value between double quotes, as hast-util-to-html writes it. */
export function escapeAttribute(value: string): string {
  return /[\0"&'`]/.test(value) ? value.replace(/[\0"&'`]/g, reference) : value
}
