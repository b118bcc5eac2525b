import type {Language} from '../grammar/types.ts'
import {CLOSE, MAX_DEPTH, OPEN} from './constants.ts'
import {outermostStateOf} from './load.ts'
import type {LoadedState} from './program.ts'
import {type Style, styleOf} from './styles.ts'
import {addEdge} from './tokens.ts'

/** Everything the lexer knows between two lines. Nothing in it ever changes, so it can be kept and resumed from. */
export interface LexerState {
  readonly frame: Frame
  readonly context: number
  /** States that wait for the end of the line, the latest first. */
  readonly pending: Pending | undefined
  /** A rule has joined the next line to this one. */
  readonly joined: boolean
}

export interface Pending {
  readonly state: LoadedState
  readonly earlier: Pending | undefined
  /** How deep the stack will be with this state and those before it. */
  readonly depth: number
}

/** The top of a stack of states. */
export interface Frame {
  readonly state: LoadedState
  readonly below: Frame | undefined
  readonly scope: Scope
  /** The context in which the state was entered. */
  readonly context: number
  /** How far the embedded language has come. */
  readonly guestState: LexerState | undefined
  readonly host: Host
  /** How many frames it holds on to, with those of the languages that they embed. */
  readonly depth: number
}

/** The innermost of the elements that are open. */
export interface Scope {
  readonly style: Style
  readonly parent: Scope | undefined
  readonly depth: number
}

export type Finder = (name: string) => Language | undefined

/** What a language needs to embed others: a way to find them, and how many are already around it. */
interface Host {
  readonly find: Finder
  readonly nesting: number
}

/** How deep languages embed one another. Each level reads the line again, so a bound keeps the time linear. */
const MAX_NESTING = 8

export const outermost: Scope = {style: 0, parent: undefined, depth: 0}

function within(parent: Scope, style: Style): Scope {
  return style && parent.depth < MAX_DEPTH ? {style, parent, depth: parent.depth + 1} : parent
}

/** The state in which a language begins. */
export function startOf(language: Language, find: Finder, nesting = 0): LexerState {
  const state = outermostStateOf(language)
  const frame = push(
    undefined,
    state,
    within(outermost, nesting && styleOf(`language-${language.name}`)),
    state.begin,
    {find, nesting}
  )
  return {frame, context: state.begin, pending: undefined, joined: false}
}

export function push(below: Frame | undefined, state: LoadedState, around: Scope, context: number, host: Host): Frame {
  const language = state.embed && host.nesting < MAX_NESTING && host.find(state.embed)
  const guestState = language ? startOf(language, host.find, host.nesting + 1) : state.guest && below?.guestState
  const parent = (state.interrupts && below?.state.type && around.parent) || around
  const depth = below ? below.depth + 1 + (below.guestState?.frame.depth ?? 0) : 1
  return {state, below, scope: within(parent, state.type), context, guestState, host, depth}
}

/** The stack without its top. The outermost state stays. */
export function pop(frame: Frame): Frame {
  const {below = frame, guestState} = frame
  return guestState && frame.state.guest === 'continues' ? withGuest(below, guestState) : below
}

export function withGuest({state, below, scope, context, host, depth}: Frame, guestState: LexerState): Frame {
  return {state, below, scope, context, guestState, host, depth}
}

/** Closes and opens elements at an offset, to get from one scope to another. */
export function changeScope(from: Scope, to: Scope, at: number): void {
  if (from === to) return
  if (from.depth < to.depth) {
    changeScope(from, to.parent as Scope, at)
    addEdge(to.style, at, OPEN)
  } else {
    addEdge(from.style, at, CLOSE)
    changeScope(from.parent as Scope, to, at)
  }
}
