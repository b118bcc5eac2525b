// Reads a program that the build has compiled and packed. See `format.ts`.
import {sourceOf} from '../grammar/pattern.ts'
import type {Grammar, Language, Rule} from '../grammar/types.ts'
import type {Automaton, Contexts, Head, LoadedRule, LoadedState, Machine, Program} from '../lexer/program.ts'
import {isPattern, startsOf, unpackAutomaton} from './automaton.ts'
import {
  ANCHORED,
  BRANCHES,
  CONTINUES,
  FIELD,
  FIRST_CONTEXT,
  FIRST_HOLE,
  INSIDE,
  INTERRUPTS,
  JOINS,
  LEAVE,
  LINE,
  NEXT_LINE,
  NODE,
  OUTPUTS,
  RECORD,
  SECTION,
  TEMPLATE,
  TRANSPARENT,
  UNTYPED
} from './format.ts'

/** How a rule's groups choose its state: the rule's `takes`, the first hole that its texts fill, and its `reads`. */
export type Stage = [takes: NonNullable<Rule['takes']>, firstHole: number, reads?: Rule['reads']]

export interface PackedLanguage extends Language {
  /** @internal */
  packed?: string
}

/** The states and rules that are made for some texts in the holes. */
interface Instance {
  texts: string[]
  states: LoadedState[]
  rules: LoadedRule[]
}

const hole = /[\xf0-\xf9]/g

/** Related languages have most of their patterns in common. */
const automata = new Map<string, Automaton>()

export function packedLanguage(names: Grammar, packed: string, stages: Stage[], texts: string[] = []): PackedLanguage {
  // A copy with other rules must not be taken for this language.
  const program: Program = (machine, copy) =>
    copy.rules === rules ? unpack(machine, language, stages, texts) : refuseRules()
  const language = {aliases: [], ...names, displayName: names.name, rules, packed, program}
  return language
}

function refuseRules(): never {
  throw new TypeError('A built-in language has no `rules` to reuse: `embed` it')
}

const rules = /* @__PURE__ */ Object.assign(refuseRules, {isPacked: true})

/** A language's rules come after those of the languages that it uses. */
export function rulesOf({uses = [], packed = ''}: Pick<PackedLanguage, 'uses' | 'packed'>): string[] {
  return ([] as string[]).concat(...uses.map(rulesOf), packed.slice(0, packed.indexOf(SECTION)).split(RECORD))
}

function unpack(machine: Machine, language: PackedLanguage, stages: Stage[], firstTexts: string[]): LoadedState {
  const ruleTexts = rulesOf(language)
  const stateTexts = (language.packed as string).split(SECTION)[1].split(RECORD)
  const heads: Head[] = Array(ruleTexts.length)
  const instanceOf = (texts: string[]): Instance => ({texts, states: [], rules: Array(ruleTexts.length)})
  const common = instanceOf([])

  function stateAt(index: number, given: Instance): LoadedState {
    const known = common.states[index] ?? given.states[index]
    if (known) return known
    const fields = stateTexts[index].split(FIELD)
    const flags = +fields[2] | 0
    const instance = flags & TEMPLATE ? given : common
    const numbers = numbersOf(fields[0])
    instance.states[index] = machine.state({
      type: fields[1],
      line: (flags & LINE) > 0,
      interrupts: (flags & INTERRUPTS) > 0,
      transparent: (flags & TRANSPARENT) > 0,
      newline: contextsOf(fields[4]),
      begin: contextsOf(fields[6] || fields[4] || 'a'),
      embed: fields[5]?.replace(hole, (mark) => textAt(mark, instance)) || undefined,
      guest: flags & CONTINUES ? 'continues' : flags & BRANCHES ? 'branches' : undefined,
      word: automatonOf(fields[3], instance),
      heads: numbers.map(headAt),
      ruleAt: (place) =>
        common.rules[numbers[place]] ?? instance.rules[numbers[place]] ?? ruleAt(numbers[place], instance)
    })
    return instance.states[index]
  }

  function headAt(index: number): Head {
    heads[index] ??= headOf(ruleTexts[index])
    return heads[index]
  }

  function ruleAt(index: number, given: Instance): LoadedRule {
    const fields = ruleTexts[index].split(FIELD)
    const isWord = !isPattern(fields[0])
    const type = fields[1] || null
    const flags = +fields[6] | 0
    const instance = flags & TEMPLATE ? given : common
    const stage = fields[9] ? stages[+fields[9]] : undefined
    instance.rules[index] = machine.rule({
      type: type?.includes(',') ? type.slice(1).split(',') : flags & UNTYPED ? undefined : type,
      within: fields[8],
      isWord,
      match: automatonOf(fields[isWord ? 5 : 0], instance),
      isAnchored: (flags & ANCHORED) > 0,
      before: automatonOf(fields[4], instance),
      after: contextsOf(fields[3]) || -1,
      sets: contextsOf(fields[2]),
      leave: (flags / LEAVE) | 0,
      enter: fields[7] ? (groups) => enter(numbersOf(fields[7]), stage, groups, instance) : undefined,
      isDynamic: stage !== undefined,
      inside: (flags & INSIDE) > 0,
      nextLine: (flags & NEXT_LINE) > 0,
      joins: (flags & JOINS) > 0,
      outputs: (flags & OUTPUTS) > 0
    })
    return instance.rules[index]
  }

  /** `targets` has a state for each combination of the values that the rule takes. */
  function enter(targets: number[], stage: Stage | undefined, groups: string[], instance: Instance): LoadedState {
    if (!stage) return stateAt(targets[0], instance)
    const [takes, firstHole, reads] = stage
    const values = reads?.(...groups) ?? groups
    const texts = instance.texts.slice()
    let combination = 0
    let nextHole = firstHole
    takes.forEach((taken, index) => {
      if (taken === 'text') texts[nextHole++] = values[index]
      else combination = combination * taken.length + taken.indexOf(values[index])
    })
    return stateAt(targets[combination], instanceOf(texts))
  }

  return stateAt(0, instanceOf(firstTexts))
}

const textAt = (mark: string, {texts}: Instance): string => texts[mark.charCodeAt(0) - FIRST_HOLE]

function automatonOf(text: string | undefined, instance: Instance): Automaton | undefined {
  if (!text) return undefined
  const filled = instance.texts.length > 0 ? text.replace(hole, (mark) => escaped(textAt(mark, instance))) : text
  if (filled !== text) return unpackAutomaton(filled)
  if (!automata.has(text)) automata.set(text, unpackAutomaton(text))
  return automata.get(text)
}

/** A text as a part of a pattern's source, in which it must not look like the end of a node. */
const escaped = (text: string): string => sourceOf(text).replaceAll(NODE, '\\x04')

function headOf(rule: string): Head {
  return isPattern(rule) ? {starts: startsOf(rule)} : {words: rule.slice(0, (rule + FIELD).indexOf(FIELD)) || true}
}

function numbersOf(text: string): number[] {
  const numbers: number[] = []
  for (const range of text ? text.split(',') : []) {
    const last = +range.slice(range.indexOf('-') + 1)
    for (let number = Number.parseInt(range, 10); number <= last; number++) numbers.push(number)
  }
  return numbers
}

function contextsOf(letters = ''): Contexts {
  const isNegated = letters[0] === '!'
  let bits = 0
  for (let index = +isNegated; index < letters.length; index++) bits |= 1 << (letters.charCodeAt(index) - FIRST_CONTEXT)
  return isNegated ? ~bits : bits
}
