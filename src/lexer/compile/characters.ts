// Sets of characters are worked out by hand: asking a regex would compile it, at twenty times the cost.
import {WIDE} from '../constants.ts'
import {remember} from './remember.ts'

/** A set of characters, as a string of its members. DEL stands for any beyond ASCII, and LF for the end of a line. */
export type Characters = string

/** Any character, and the end of a line. */
export const anything: Characters = String.fromCharCode(...Array(WIDE + 1).keys())

const escapes: Record<string, Characters> = {
  d: '0123456789',
  s: ' \t\v\f\x7f',
  t: '\t',
  w: anything.replace(/\W/g, '')
}

const known = new Map<string, Characters>()

/** The characters that a one-character pattern may match. */
export function charactersOf(atom: string, flags: string): Characters {
  if (atom === '$') return '\n'
  const key = atom + flags
  return known.get(key) ?? remember(known, key, (atom === '.' ? anything : readClass(atom, flags)).replaceAll('\n', ''))
}

function readClass(atom: string, flags: string): Characters {
  const [, isNegated, body = atom] = /^\[(\^)?(.*)]/s.exec(atom) ?? []
  const members = body.match(/\\(?:u....|x..|.)|./gs) ?? []
  let set = ''
  for (let index = 0; index < members.length; index++) {
    const first = readMember(members[index])
    const isRange = members[index + 1] === '-' && members[index + 2]
    if (isRange) index += 2
    const last = isRange ? readMember(members[index]) : first
    // Properties, the rarer escapes and a hyphen beside a class, as in `[\w-.]`, are left to a regex.
    if (!first || !last || (isRange && (first + last)[2]))
      return [...(anything.match(RegExp(atom, `g${flags}`)) ?? []), '\x7f'].join('')
    set += isRange ? anything.slice(first.charCodeAt(0), last.charCodeAt(0) + 1) : first
  }
  if (flags.includes('i')) set = set.toLowerCase() + set.toUpperCase()
  return isNegated ? `${[...set].reduce((others, member) => others.replace(member, ''), anything)}\x7f` : set
}

/** Empty if it is not known here. */
function readMember(member: string): Characters {
  const sign = member[1] ?? member
  if (member[2]) return anything[Math.min(Number(`0x${member.slice(2)}`), WIDE)] ?? ''
  if (member[1] && escapes.w.includes(sign)) return escapes[sign] ?? ''
  return sign < '\x7f' ? sign : '\x7f'
}
