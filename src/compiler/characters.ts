// Which characters a one-character term matches. Asking a regex would compile it, at twenty times the cost.
import {WIDE} from '../lexer/constants.ts'
import type {Characters} from '../lexer/program.ts'
import {isLiteralSign} from './parse.ts'
import {remember} from './remember.ts'

/** Any character, and the end of a line. */
export const anything: Characters = /* @__PURE__ */ String.fromCharCode(.../* @__PURE__ */ Array(WIDE + 1).keys())

/** In a set, the first says that it has some characters beyond ASCII, and the second that it has all of them. */
const SOME_WIDE = '\x7f'
export const ALL_WIDE = '\x80'

const digits = '0123456789'
const upperCase = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
const escapes: Record<string, Characters> = {
  d: digits,
  s: ` \t\v\f${SOME_WIDE}`,
  w: `${digits}${upperCase}_${upperCase.toLowerCase()}`,
  t: '\t',
  v: '\v',
  f: '\f'
}

const known = new Map<string, Characters>()

export function charactersOf(source: string, flags: string): Characters {
  if (source === '$') return '\n'
  const key = `${flags}/${source}`
  return known.get(key) ?? remember(known, key, readSet(source, flags).replaceAll('\n', '').replaceAll('\r', ''))
}

function readSet(source: string, flags: string): Characters {
  const isUnicode = flags.includes('u')
  // With both flags, a letter beyond ASCII may match one within it.
  const set = isUnicode && flags.includes('i') ? undefined : readClass(source, flags.includes('i'))
  if (set === undefined) return (anything.match(RegExp(source, `gs${flags}`)) ?? []).join('') + SOME_WIDE
  // The automaton counts code units, and this flag asks for code points.
  return isUnicode ? set.replaceAll(ALL_WIDE, '') : set
}

/** It gives nothing for properties, the rarer escapes, and a hyphen beside a class as in `[\w-.]`. */
function readClass(source: string, ignoresCase: boolean): Characters | undefined {
  if (source === '.') return anything + ALL_WIDE
  if (source.length === 1 && !ignoresCase) return readMember(source)
  const negation = source.startsWith('[^')
  const body = source[0] === '[' ? source.slice(negation ? 2 : 1, -1) : source
  const members = body.match(/\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./gs) ?? []
  let set = ''
  for (let index = 0; index < members.length; index++) {
    const first = readMember(members[index])
    const isRange = members[index + 1] === '-' && index + 2 < members.length
    if (isRange) index += 2
    const last = isRange ? readMember(members[index]) : first
    if (!first || !last || (isRange && first.length + last.length > 2)) return undefined
    set += isRange ? anything.slice(first.charCodeAt(0), last.charCodeAt(0) + 1) : first
  }
  if (ignoresCase) set = set.toLowerCase() + set.toUpperCase()
  return negation ? complementOf(set) : set
}

function readMember(member: string): Characters | undefined {
  if (member.length > 2) return anything[Math.min(Number.parseInt(member.slice(2), 16), WIDE)]
  const sign = member[1] ?? member
  if (member.length === 1 || isLiteralSign(sign)) return sign < SOME_WIDE ? sign : SOME_WIDE
  return 'DSW'.includes(sign) ? complementOf(escapes[sign.toLowerCase()]) : escapes[sign]
}

function complementOf(set: Characters): Characters {
  let others = anything.slice(0, WIDE)
  for (let index = 0; index < set.length; index++) others = others.replace(set[index], '')
  return set.includes(ALL_WIDE) ? others : others + SOME_WIDE + (set.includes(SOME_WIDE) ? '' : ALL_WIDE)
}
