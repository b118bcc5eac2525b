// Writes a grammar's program as text. See src/packed/format.ts.
import {MAX_CONTEXTS} from '../../src/grammar/check.ts'
import {type Context, neutral, operand} from '../../src/grammar/context.ts'
import type {Language} from '../../src/grammar/types.ts'
import type {Contexts} from '../../src/lexer/program.ts'
import * as format from '../../src/packed/format.ts'
import {rulesOf, type Stage} from '../../src/packed/unpack.ts'
import {packAutomaton} from './automaton.ts'
import {graphOf, type RuleNode, type StateNode} from './graph.ts'
import {indexOfPlaceholder, placeholders, withHoles} from './holes.ts'

export interface Packed {
  packed: string
  stages: Stage[]
  contexts: Context[]
  uses: Packed[]
}

type Node = StateNode | RuleNode

/** A record's fields. What refers to other records is filled in once those have their numbers. */
type Fields = (string | number | null | undefined)[]

const [RULE_FLAGS, ENTER, STAGE] = [6, 7, 9]
const [RULES, STATE_FLAGS] = [0, 2]

/** `uses` are the programs of the languages that it uses, whose rules it shares where they are the same. */
export function packProgram(language: Language, uses: Packed[], holeCount: number): Packed {
  const base = uses.reduce<Context[]>(
    (most, {contexts}) => (contexts.length > most.length ? contexts : most),
    [neutral, operand]
  )
  let contexts = [...base]
  let states = graphOf(language, contexts, holeCount)
  if (contexts.length > MAX_CONTEXTS) {
    contexts = [neutral, operand]
    states = graphOf(language, contexts, holeCount)
  }
  const nodes: Node[] = [...states, ...new Set(states.flatMap(({next}) => next))]
  const stages: Stage[] = []
  const fields = new Map(nodes.map((node) => [node, 'words' in node ? ruleFields(node, stages) : stateFields(node)]))
  const templates = findTemplates(nodes, fields)
  const likes = findLikes(nodes, fields)

  const distinct = states.filter((state) => likes.get(state) === state)
  const ruleTexts = rulesOf({uses: uses as never}).slice(0, -1)
  const inherited = ruleTexts.length

  function textOf(node: Node, links: number, flags: number, numbers: number[]): string {
    const own = [...(fields.get(node) as Fields)]
    own[links] = rangesOf(numbers)
    own[flags] = Number(own[flags]) | (templates.has(node) ? format.TEMPLATE : 0)
    const texts = own.map((field) => String(field || ''))
    while (texts.at(-1) === '') texts.pop()
    return withHoles(texts.join(format.FIELD))
  }

  function numberOf(rule: RuleNode, previous: number): number {
    const text = textOf(
      rule,
      ENTER,
      RULE_FLAGS,
      rule.next.map((state) => distinct.indexOf(likes.get(state) as StateNode))
    )
    // Of two alike, the one that goes on with a range is shorter to name.
    const number = ruleTexts[previous + 1] === text ? previous + 1 : ruleTexts.lastIndexOf(text)
    return number < 0 ? ruleTexts.push(text) - 1 : number
  }

  const stateTexts = distinct.map((state) => {
    const numbers: number[] = []
    for (const rule of state.next) numbers.push(numberOf(rule, numbers.at(-1) ?? -1))
    return textOf(state, RULES, STATE_FLAGS, [...new Set(numbers)])
  })
  const packed = [ruleTexts.slice(inherited), stateTexts].map((texts) => texts.join(format.RECORD)).join(format.SECTION)
  return {packed, stages, contexts, uses}
}

function ruleFields({code, words, stage}: RuleNode, stages: Stage[]): Fields {
  const {type, before} = code
  const match = code.match && packAutomaton(code.match, code.isAnchored, code.isDynamic || Array.isArray(type))
  const flags =
    (type === undefined ? format.UNTYPED : 0) |
    (code.inside ? format.INSIDE : 0) |
    (code.isAnchored ? format.ANCHORED : 0) |
    (code.nextLine ? format.NEXT_LINE : 0) |
    (code.joins ? format.JOINS : 0) |
    (code.outputs ? format.OUTPUTS : 0) |
    (code.leave * format.LEAVE)
  const fields: Fields = [
    words === true ? '' : (words ?? match),
    Array.isArray(type) ? `,${type.join(',')}` : (type as string),
    lettersOf(code.sets),
    code.after === -1 ? '' : lettersOf(code.after),
    before && packAutomaton(before, false, false),
    words && match,
    flags,
    '',
    code.within
  ]
  fields[STAGE] = stage && String(indexOfStage(stage, stages))
  return fields
}

function indexOfStage(stage: Stage, stages: Stage[]): number {
  const index = stages.findIndex((other) => other[2] === stage[2] && JSON.stringify(other) === JSON.stringify(stage))
  return index < 0 ? stages.push(stage) - 1 : index
}

function stateFields({code}: StateNode): Fields {
  const flags =
    (code.line ? format.LINE : 0) |
    (code.transparent ? format.TRANSPARENT : 0) |
    (code.interrupts ? format.INTERRUPTS : 0) |
    (code.guest === 'continues' ? format.CONTINUES : code.guest ? format.BRANCHES : 0)
  const word = code.word && packAutomaton(code.word, false, false)
  const hasOwnBegin = code.begin !== (code.newline || 1)
  return ['', code.type, flags, word, lettersOf(code.newline), code.embed, hasOwnBegin ? lettersOf(code.begin) : '']
}

function lettersOf(contexts: Contexts): string {
  const bits = contexts < 0 ? ~contexts : contexts
  const indices = [...Array(MAX_CONTEXTS).keys()].filter((index) => bits & (1 << index))
  return (contexts < 0 ? '!' : '') + String.fromCharCode(...indices.map((index) => format.FIRST_CONTEXT + index))
}

function rangesOf(numbers: number[]): string {
  const ranges: number[][] = []
  for (const number of numbers) {
    const last = ranges.at(-1)
    if (last?.at(-1) === number - 1) last[1] = number
    else ranges.push([number])
  }
  return ranges.map((range) => range.join('-')).join(',')
}

/** The nodes that have a hole, or that lead to one which they do not fill themselves. */
function findTemplates(nodes: Node[], fields: Map<Node, Fields>): Set<Node> {
  const holesOf = (node: Node) => String(fields.get(node)).match(placeholders) ?? []
  const lowest = new Map(nodes.map((node) => [node, Math.min(...holesOf(node).map(indexOfPlaceholder))]))
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false
    for (const node of nodes) {
      // A rule fills the holes from its first one on.
      const firstFilled = ('stage' in node && node.stage?.[1]) ?? false
      for (const next of node.next) {
        const hole = lowest.get(next) as number
        if (hole >= (lowest.get(node) as number) || (firstFilled !== false && hole >= firstFilled)) continue
        lowest.set(node, hole)
        hasChanged = true
      }
    }
  }
  return new Set(nodes.filter((node) => lowest.get(node) !== Infinity))
}

/** For each node, the first that acts just as it does. */
function findLikes(nodes: Node[], fields: Map<Node, Fields>): Map<Node, Node> {
  let classes = new Map<Node, number>(nodes.map((node) => [node, 0]))
  for (let count = 0; count < new Set(classes.values()).size; ) {
    count = new Set(classes.values()).size
    const firsts = new Map<string, number>()
    const before = classes
    classes = new Map(
      nodes.map((node, index) => {
        const key = JSON.stringify(['words' in node, fields.get(node), node.next.map((next) => before.get(next))])
        if (!firsts.has(key)) firsts.set(key, index)
        return [node, firsts.get(key) as number]
      })
    )
  }
  return new Map(nodes.map((node) => [node, nodes[classes.get(node) as number]]))
}
