/**
 * Lists the rules of each language, compiling every state on the way, and knows which ones the named cases reach.
 *
 * A rule is known by its object, so one that languages share is one entry. But a function makes new objects at each
 * call, so an object that has not been met before is known by its place: what holds it, and where. What the builders
 * make of one written rule is one entry too.
 */
import type {Language, Rule, Rules} from '../../src/grammar/types.ts'
import {outermostStateOf, stateEntered} from '../../src/lexer/load.ts'
import type {LoadedRule, LoadedState} from '../../src/lexer/program.ts'
import type {Case} from './cases.ts'
import {mostRules} from './rules.ts'
import {traced} from './trace.ts'

/** A place where a case made a rule fire. */
export interface Site {
  rule: LoadedRule
  state: LoadedState
  source: Case
  offset: number
}

export interface Entry {
  id: number
  rule: Rule
  /** The rule that enters the state in which it was first met. */
  within: Rule | undefined
  /** The function that gave it, if one did. */
  madeBy: (() => Rules) | undefined
}

export interface Survey {
  /** Notes the rules that fire while `run` highlights a case. */
  record: <Result>(source: Case, run: () => Result) => Result
  /** The rules of a language, with those of the states that it has made so far. Throws if one does not compile. */
  entriesOf: (language: Language, name: string) => Entry[]
  /** Whether a case reached the rule, in any language whose entries have been listed since. */
  isReached: (entry: Entry) => boolean
  /** For each rule of a language that fired, the first site in a state with word rules and the first in another. */
  sitesOf: (language: Language) => Site[]
}

export function createSurvey(): Survey {
  const sites = new Map<LoadedRule, Site[]>()
  const ids = new Map<object | string, number>()
  const reached = new Set<number>()

  function identify(object: object, place: string): number {
    const id = ids.get(object) ?? ids.get(place) ?? ids.size
    ids.set(object, id).set(place, id)
    return id
  }

  /** In the order of the state's rules. A rule's place leaves out its pattern, which may be made from groups. */
  function listRules(rules: Rules, holder: number, madeBy?: () => Rules): Omit<Entry, 'within'>[] {
    const counts = new Map<string, number>()
    let previous: Omit<Entry, 'within'> | undefined
    return ([rules] as unknown[]).flat(Infinity).flatMap((item) => {
      if (!item) return []
      const part = item as Rule | (() => Rules)
      const kind = typeof part === 'function' ? 'function' : `${part.type} ${Boolean(part.enter)} ${part.leave}`
      counts.set(kind, (counts.get(kind) ?? 0) + 1)
      const place = `${holder} ${kind} ${counts.get(kind)}`
      if (typeof part === 'function') return listRules(part(), identify(part, place), part)
      const id = previous && areOneList(previous.rule, part) ? previous.id : identify(part.written ?? part, place)
      previous = {id, rule: part, madeBy}
      return previous
    })
  }

  function entriesOf(language: Language, name: string): Entry[] {
    const entries = new Map<number, Entry>()
    const states = new Map<LoadedState, Entry | undefined>([[outermostStateOf(language), undefined]])
    for (const [state, opener] of states) {
      if (entries.size > mostRules) throw new Error('its functions make new states for ever: name the one that recurs')
      const holder = identify(state.source!, opener ? `state of ${opener.id}` : `root of ${name}`)
      for (const [index, listed] of listRules(state.source!.rules, holder).entries()) {
        const rule = state.ruleAt(index)
        const entered = rule.target ? [rule.target] : [...(rule.made?.values() ?? [])]
        if (!entries.has(listed.id)) {
          entries.set(listed.id, {...listed, within: opener?.rule})
          if (rule.enter && !rule.isDynamic) entered.push(stateEntered(rule, []))
        }
        if (sites.has(rule)) reached.add(listed.id)
        for (const next of entered) if (!states.has(next)) states.set(next, entries.get(listed.id))
      }
    }
    return [...entries.values()]
  }

  return {
    record: (source, run) =>
      traced(run, (rule, offset, _end, state) => {
        const known = sites.get(rule) ?? []
        if (known.every((site) => !site.state.word !== !state.word))
          sites.set(rule, [...known, {rule, state, source, offset}])
      }),
    entriesOf,
    isReached: ({id}) => reached.has(id),
    sitesOf: (language) =>
      [...sites.values()].flat().filter(({state}) => state.dictionary === outermostStateOf(language).dictionary)
  }
}

/** `words` sorts a list of keywords into a rule for each kind. */
function areOneList(first: Rule, second: Rule): boolean {
  const isKeywords = ({type, words}: Rule) => typeof words === 'string' && String(type).startsWith('keyword')
  const others = Object.keys({...first, ...second}).filter((key) => key !== 'type' && key !== 'words') as (keyof Rule)[]
  return (
    isKeywords(first) &&
    isKeywords(second) &&
    first.type !== second.type &&
    others.every((key) => first[key] === second[key])
  )
}
