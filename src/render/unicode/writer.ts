import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {appendPart, PART_LENGTH} from '../budget.ts'
import {memoize} from '../memo.ts'
import {type Kind, kindOf} from '../tokens/kinds.ts'
import {nextBoundary} from './characters.ts'
import {type Role, roleOf} from './roles.ts'
import {nextAddress, nextMixedWord, type Stretch} from './spared.ts'
import {createFormatFinder, type Format, type UnicodeStyles} from './styles.ts'

/** Takes whole lines, and returns a function that writes them from where it last stopped up to an offset. */
export type UnicodeWriter = (tokens: Tokens) => (end: number) => string

/** How the tokens of a kind are set: as they are, and where they have their role. */
interface Look {
  own: Format | undefined
  inRole: Format | undefined
  test: Role['test']
}

/** The text cut where its format changes. Neighbouring tokens stay apart even if they share one. */
interface Runs {
  ends: number[]
  formats: (Format | undefined)[]
}

export function createUnicodeWriter(styles: UnicodeStyles): UnicodeWriter {
  const findFormat = createFormatFinder(styles)
  const looks = new Map<Kind, Look>()

  function lookOf(kind: Kind): Look {
    const known = looks.get(kind)
    if (known) return known
    const types = kind.types ?? []
    const role = roleOf(types)
    // A role counts as the token's last alias.
    const inRole = findFormat(role ? [...types, role.type] : types)
    return memoize(looks, kind, {own: role?.test && findFormat(types), inRole, test: role?.test})
  }

  return (tokens) => writerOfRuns(tokens, runsOf(tokens, lookOf))
}

function runsOf(tokens: Tokens, lookOf: (kind: Kind) => Look): Runs {
  const {text, data, length} = tokens
  const runs: Runs = {ends: [], formats: []}
  const around: {parent: Kind | undefined; outer: Format | undefined; isStyled: boolean}[] = []
  let parent: Kind | undefined
  let outer: Format | undefined

  function endRun(end: number, format: Format | undefined): void {
    runs.ends.push(end)
    runs.formats.push(format)
  }

  for (let index = 0; index < length; index += 3) {
    const start = data[index + 1]
    const end = data[index + 2]
    if (end === CLOSE) {
      const closed = around.pop() as (typeof around)[number]
      if (closed.isStyled) endRun(start, outer)
      ;({parent, outer} = closed)
    } else if (end !== start) {
      const kind = kindOf(tokens, data[index])
      const {own, inRole, test} = lookOf(kind)
      const format = test && own !== inRole && !test(tokens, index, parent) ? own : inRole
      if (format) endRun(start, outer)
      if (end === OPEN) {
        around.push({parent, outer, isStyled: Boolean(format)})
        if (kind.types) parent = kind
        outer = format ?? outer
      } else if (format) endRun(end, format)
    }
  }
  endRun(text.length, outer)
  return runs
}

function writerOfRuns({text, budget}: Tokens, {ends, formats}: Runs): (end: number) => string {
  let address: Stretch = {start: 0, end: 0}
  let word: Stretch = address
  let written = 0
  let run = 0

  /** Writes up to `limit`, or to an earlier edge of an address or a mixed word. */
  function nextPiece(limit: number, format: Format | undefined): string {
    if (!format) return take(limit)
    if (!format.marks) return format.whole(take(limit))
    while (address.end <= written) address = nextAddress(text, address.end)
    if (address.start <= written) return take(Math.min(limit, address.end))
    while (word.end <= written) word = nextMixedWord(text, word.end)
    if (word.start <= written) return format.marks(take(Math.min(limit, address.start, word.end)))
    return format.whole(take(Math.min(limit, address.start, word.start)))
  }

  function take(end: number): string {
    const start = written
    // A token may end inside a character, as a number does in a keycap emoji. The character stays with its start.
    written = nextBoundary(text, start, end)
    return text.slice(start, written)
  }

  return (end) => {
    let result = ''
    let part = ''
    while (written < end) {
      while (ends[run] <= written) run++
      part += nextPiece(Math.min(ends[run], end), formats[run])
      if (part.length < PART_LENGTH) continue
      result = appendPart(result, part, budget)
      part = ''
    }
    return result + part
  }
}
