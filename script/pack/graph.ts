// Compiles the whole of a grammar, into a graph of its states and rules.
import {createCompiler} from '../../src/compiler/compile.ts'
import type {Context} from '../../src/grammar/context.ts'
import type {Language, State} from '../../src/grammar/types.ts'
import type {Machine, RuleCode, StateCode} from '../../src/lexer/program.ts'
import type {Stage} from '../../src/packed/unpack.ts'
import {placeholderAt} from './holes.ts'

export interface StateNode {
  code: StateCode
  /** Its rules. */
  next: RuleNode[]
}

export interface RuleNode {
  code: RuleCode
  words: string | true | undefined
  stage: Stage | undefined
  /** The state that it enters, or one for each combination of the values that it takes. */
  next: StateNode[]
}

/** Functions can make new states for ever. */
const MAX_STATES = 3000

/** The graph holds the compiler's own output. */
const collector = {state: (code: StateCode) => code, rule: (code: RuleCode) => code} as unknown as Machine

/** Gives the states, the outermost first. It throws if a function of groups does not say what it `takes`. */
export function graphOf(language: Language, contexts: Context[], ownHoles: number): StateNode[] {
  const compileState = createCompiler(collector, language, contexts) as unknown as (state: State) => StateCode
  const states = new Map<StateCode, StateNode & {holeCount: number}>()
  const rules = new Map<RuleCode, RuleNode>()

  function stateNode(state: State, holeCount: number): StateNode {
    const code = compileState(state)
    if (!states.has(code)) states.set(code, {code, next: [], holeCount})
    if (states.size > MAX_STATES) throw new Error(`${language.name} makes new states for ever`)
    return states.get(code) as StateNode
  }

  function ruleNode(code: RuleCode, words: RuleNode['words'], holeCount: number): RuleNode {
    const {enter, takes, reads, match} = code.source ?? {}
    if (typeof enter !== 'function')
      return {code, words, stage: undefined, next: enter ? [stateNode(enter, holeCount)] : []}
    if (!takes) throw new Error(`In ${language.name}, the rule ${match} does not say what its function \`takes\``)
    let nextHole = holeCount
    const choices = takes.map((taken) => (taken === 'text' ? [placeholderAt(nextHole++)] : taken))
    const next = combinationsOf(choices).map((values) => stateNode(enter(...values), nextHole))
    return {code, words, stage: reads ? [takes, holeCount, reads] : [takes, holeCount], next}
  }

  stateNode(language, ownHoles)
  for (const node of states.values()) {
    node.next = node.code.heads.map((head, index) => {
      const code = node.code.ruleAt(index) as unknown as RuleCode
      if (!rules.has(code)) rules.set(code, ruleNode(code, 'words' in head ? head.words : undefined, node.holeCount))
      return rules.get(code) as RuleNode
    })
  }
  return [...states.values()]
}

function combinationsOf(choices: (readonly string[])[]): string[][] {
  return choices.reduce<string[][]>(
    (lists, values) => lists.flatMap((list) => values.map((value) => [...list, value])),
    [[]]
  )
}
