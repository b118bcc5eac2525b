// What the machine runs. The compiler makes it from a grammar, and `unpack` from what the compiler made in the build.
// Both make each part only when a text first needs it. A field means what the grammar's field of that name does.
import type {Language, Rule, State} from '../grammar/types.ts'
import type {Dictionary} from './dictionary.ts'
import type {Style} from './styles.ts'

/** Gives a language's outermost state. It is handed the machine, so that a language works with any copy of it. */
export type Program = (machine: Machine, language: Language) => LoadedState

export interface Machine {
  state(code: StateCode): LoadedState
  rule(code: RuleCode): LoadedRule
}

/** A set of contexts, with a bit for each. */
export type Contexts = number

/** A set of characters, as a string of its members. DEL stands for any beyond ASCII, and LF for the end of a line. */
export type Characters = string

/**
 * A pattern as a deterministic automaton. Its table has a row for each node, and a cell in it for each character. A
 * cell has the offset of the row that the character leads to, or else one of the outcomes in `constants.ts`.
 */
export interface Automaton {
  table: Uint16Array
  /** Fills at least this cell. It may put a larger table in place. */
  fill(row: number, code: number): void
  /** For the cells that say `NATIVE`, and for groups. */
  source: string
  flags: string
  regex: RegExp | undefined
}

/** As much of a rule as tells where to try it: the characters that it may start with, or more, or else its words. */
export type Head = {starts: Characters} | {words: string | true}

export interface StateCode extends Pick<State, 'embed' | 'guest'> {
  type: string | null | undefined
  line: boolean
  interrupts: boolean
  transparent: boolean
  newline: Contexts
  begin: Contexts
  /** Set if the state has word rules. */
  word: Automaton | undefined
  heads: Head[]
  ruleAt(index: number): LoadedRule
  /** For tools that run from source. */
  source?: State
}

export interface RuleCode {
  type: string | null | undefined | readonly (string | null)[]
  within: string | undefined
  isWord: boolean
  match: Automaton | undefined
  /** Its pattern matches only at the start of a line. */
  isAnchored: boolean
  before: Automaton | undefined
  /** The contexts that `after` and `notAfter` leave. */
  after: Contexts
  /** One context, or none if it stays. */
  sets: Contexts
  leave: number
  enter: ((groups: string[]) => LoadedState) | undefined
  /** Which state it enters depends on its groups. */
  isDynamic: boolean
  inside: boolean
  nextLine: boolean
  joins: boolean
  outputs: boolean
  /** For tools that run from source. */
  source?: Rule
}

export interface LoadedState extends Omit<StateCode, 'type' | 'heads'> {
  type: Style
  dictionary: Dictionary
  /** How many of the dictionary's words have slots. Those that are added later are in no list of this state. */
  wordCount: number
  /** Where to find the rules for a slot: see `slots.ts`. */
  starts: string
  wordRules: Map<string | true, string>
  slots: Uint16Array
  /** The rules that the slots lead to, and the number of each list by the rules' indices. */
  ruleLists: LoadedRule[][]
  listNumbers: Map<string, number>
}

export interface LoadedRule extends Omit<RuleCode, 'type' | 'within'> {
  /** The style of the whole match, or else those of its groups. */
  type: Style
  groupTypes: Style[] | undefined
  within: Style
  /** It takes its match from an embedded language. */
  claims: boolean
  /** It does no more than make one token and set the context. */
  isSimple: boolean
  /** The states that it has entered, by the text of its groups, or the only one. */
  made: Map<string, LoadedState> | undefined
  target: LoadedState | undefined
}
