import {bidiAttributes} from '../../lexer/bidi.ts'
import {CLOSE, OPEN} from '../../lexer/constants.ts'
import {BIDI_CONTROL, type Style} from '../../lexer/styles.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {appendPart, PART_LENGTH} from '../budget.ts'
import {indexOrEnd} from '../index-or-end.ts'

/** An opening tag alone, after a closing tag, and after that and a space. Time goes by the pieces that are joined. */
export const leads = ['', '</span>', '</span> ']

/** Adds a style's opening tag, once for each lead. */
export function addTagStrings(tags: string[], classes: string): void {
  const more =
    tags.length === BIDI_CONTROL * leads.length ? ` dir="${bidiAttributes.dir}" style="${bidiAttributes.style}"` : ''
  // `join` makes a flat string. A template's parts would be walked again wherever the tag is used.
  for (const lead of leads) tags.push([lead, '<span class="', classes, '"', more, '>'].join(''))
}

/** Gives the opening tag of the entry at an index, after one of the leads. */
type TagOf = (style: Style, lead: number, index: number) => string

export function writeStrings({text, data, length, budget}: Tokens, tagOf: TagOf): string {
  let done = ''
  let html = ''
  let offset = 0
  /** An element has ended, and its closing tag is yet to be written. */
  let ended = false
  // Knowing where the next `<` and `&` are spares every other token a search.
  let lessThan = indexOrEnd(text, '<', 0)
  let ampersand = indexOrEnd(text, '&', 0)

  function endPart(): void {
    done = appendPart(done, html, budget)
    html = ''
  }

  function copyUpTo(end: number): void {
    for (let special = Math.min(lessThan, ampersand); special < end; special = Math.min(lessThan, ampersand)) {
      html += text.slice(offset, special) + (special === lessThan ? '&#x3C;' : '&#x26;')
      offset = special + 1
      if (special === lessThan) lessThan = indexOrEnd(text, '<', offset)
      else ampersand = indexOrEnd(text, '&', offset)
      if (html.length > PART_LENGTH) endPart()
    }
    html += end - offset === 1 ? text[offset] : text.slice(offset, end)
    offset = end
  }

  for (let index = 0; index < length; index += 3) {
    const start = data[index + 1]
    const end = data[index + 2]
    const gap = start - offset
    if (ended && end !== CLOSE && (gap === 0 || (gap === 1 && text[offset] === ' '))) {
      html += tagOf(data[index], 1 + gap, index)
      offset = start
    } else {
      if (ended) html += '</span>'
      if (gap > 0) copyUpTo(start)
      if (end !== CLOSE) html += tagOf(data[index], 0, index)
    }
    if (end >= 0) copyUpTo(end)
    ended = end !== OPEN
    if (html.length > PART_LENGTH) endPart()
  }
  if (ended) html += '</span>'
  copyUpTo(text.length)
  return done + html
}
