// All that the hot loop leaves to others: groups, changes of state, embedded languages, and lines that end a state.
import {CLOSE, CR, END, OPEN, OPERAND} from './constants.ts'
import {stateEntered} from './load.ts'
import {groupsAt} from './match.ts'
import type {LoadedRule} from './program.ts'
import {scan} from './scan.ts'
import {changeScope, type LexerState, outermost, pop, push, withGuest} from './stack.ts'
import {type Stretch, stretchOf} from './stretch.ts'
import {addEdge, addToken} from './tokens.ts'

/** A copy of a `LexerState`, which changes as the lexer moves on, until it is given out as the next. */
export type Cursor = {-readonly [Key in keyof LexerState]: LexerState[Key]}

/** How many states may be entered with no text consumed. Past that, such a rule does not match, so no grammar loops. */
const MAX_STALLS = 16

/** A state made from groups takes kilobytes, so a text that stacks them without end would exhaust the memory. */
const MAX_MADE_DEPTH = 2048

/** Any other takes a hundred bytes, and a text can open millions. */
const MAX_STACK_DEPTH = 200_000

const NO_GROUPS: string[] = []

export function resume({frame, context, pending, joined}: LexerState, at: number): Cursor {
  changeScope(outermost, frame.scope, at)
  return {frame, context, pending, joined}
}

/** Whether a rule that consumes nothing gets anywhere. */
export function makesProgress(cursor: Cursor, stretch: Stretch, rule: LoadedRule, at: number): boolean {
  if (at > stretch.stalledAt) stretch.stalls = 0
  stretch.stalledAt = at
  return rule.enter ? ++stretch.stalls <= MAX_STALLS : rule.leave > 0 && cursor.frame.depth > 1
}

/** Does all that a rule says to do with its match. */
export function take(cursor: Cursor, stretch: Stretch, rule: LoadedRule, start: number, end: number): void {
  const {match, inside, claims} = rule
  const groups = match && (rule.groupTypes || rule.isDynamic) ? groupsAt(match, stretch, start) : NO_GROUPS
  const cut = inside ? start : end
  const handedUpTo = claims ? start : cut
  if (cursor.frame.guestState && stretch.handed < handedUpTo) handOver(cursor, stretch, handedUpTo, false)
  stretch.handed = claims ? end : cut
  if (rule.outputs) passValue(cursor)

  let {frame} = cursor
  let {sets} = rule
  if (!inside) addMatch(rule, groups, start, end)
  for (let count = rule.leave; count > 0; count--) {
    if (frame.state.transparent && !rule.enter) sets = frame.context
    frame = pop(frame)
  }
  const {depth} = cursor.pending ?? frame
  if (rule.enter && depth <= (rule.isDynamic ? MAX_MADE_DEPTH : MAX_STACK_DEPTH)) {
    const state = rule.target ?? stateEntered(rule, groups)
    if (rule.nextLine) cursor.pending = {state, earlier: cursor.pending, depth: depth + 1}
    else frame = push(frame, state, frame.scope, cursor.context, frame.host)
  }
  changeScope(cursor.frame.scope, frame.scope, cut)
  if (inside) addMatch(rule, groups, start, end)
  cursor.frame = frame
  cursor.context = sets || cursor.context
  cursor.joined ||= rule.joins
}

function addMatch({type, groupTypes, within}: LoadedRule, groups: string[], start: number, end: number): void {
  if (within) addEdge(within, start, OPEN)
  if (type && end > start) addToken(type, start, end)
  for (let index = 0; groupTypes && index < groupTypes.length; index++) {
    const groupEnd = Math.min(start + (groups[index]?.length ?? 0), end)
    if (groupTypes[index] && groupEnd > start) addToken(groupTypes[index], start, groupEnd)
    start = groupEnd
  }
  if (within) addEdge(within, end, CLOSE)
}

/** Has the guest lex what it has yet to see, which may be many lines. */
function handOver(cursor: Cursor, stretch: Stretch, to: number, endsLine: boolean): void {
  const guest = resume(cursor.frame.guestState as LexerState, stretch.handed)
  scan(guest, stretchOf(stretch.text, stretch.codes, stretch.handed, to, endsLine))
  takeBack(cursor, guest, to)
}

/** Tells the innermost language that a value stands here. Those around it keep their contexts. */
function passValue(cursor: Cursor): Cursor {
  if (cursor.frame.guestState) cursor.frame = withGuest(cursor.frame, passValue({...cursor.frame.guestState}))
  else cursor.context = OPERAND
  return cursor
}

function takeBack(cursor: Cursor, guest: Cursor, at: number): void {
  changeScope(guest.frame.scope, outermost, at)
  cursor.frame = withGuest(cursor.frame, guest)
}

/** Ends the line whose text ends at `end`, and says whether the stretch has another. */
export function nextLine(cursor: Cursor, stretch: Stretch, end: number): boolean {
  const {codes, to} = stretch
  let next = end + (codes[end] === CR && end + 1 < to && codes[end + 1] === END ? 2 : 1)
  if (cursor.frame.guestState && (stretch.handed < end || end === stretch.lineStart))
    handOver(cursor, stretch, end, true)
  if (end < to) endLine(cursor, end, next)
  if (next > to || (next === to && !stretch.endsLine)) return false
  if (stretch.text[next] === '\ufeff') next++
  stretch.handed = stretch.lineStart = next
  return true
}

/** Lexes a line's ending: states that last a line end before it, and those that waited for it begin after it. */
function endLine(cursor: Cursor, from: number, to: number): void {
  const {joined} = cursor
  cursor.joined = false
  if (!joined) {
    for (let {frame} = cursor; frame.state.line && frame.below; frame = cursor.frame) {
      cursor.frame = pop(frame)
      if (frame.state.transparent) cursor.context = frame.context
      changeScope(frame.scope, cursor.frame.scope, from)
    }
    cursor.context = cursor.frame.state.newline || cursor.context
  }
  if (cursor.frame.guestState) {
    const guest = resume(cursor.frame.guestState, from)
    endLine(guest, from, to)
    takeBack(cursor, guest, to)
  }
  if (cursor.pending && !joined) {
    const {scope, host} = cursor.frame
    for (; cursor.pending; cursor.pending = cursor.pending.earlier) {
      cursor.frame = push(cursor.frame, cursor.pending.state, scope, cursor.context, host)
    }
    changeScope(scope, cursor.frame.scope, to)
  }
}
