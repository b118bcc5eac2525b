/** What every language must pass, for the test suite and for `npm run check`. Each check gives a list of faults. */
import {checkLanguage} from '../../src/grammar/check.ts'
import {groupsFault} from '../../src/grammar/groups.ts'
import type {Language} from '../../src/grammar/types.ts'
import {findLanguage} from '../../src/highlighter/registry.ts'
import {type Case, guests, readCases} from './cases.ts'
import {compare} from './compare.ts'
import {createHighlighters} from './highlighters.ts'
import {linearityFaults} from './linear/faults.ts'
import type {Grammars} from './load.ts'
import {marksOfTree} from './marks.ts'
import {promiseFault} from './promises.ts'
import {splices} from './random.ts'
import {describeRule, partsOf} from './rules.ts'
import {createSurvey, type Entry} from './survey.ts'

type Check = (name: string) => string[]

export interface Checks {
  /** A missing or malformed file of cases makes this and the others throw, as does a grammar that did not load. */
  cases: Check
  /** Every state compiles, groups fit their types, and a case reaches every rule. */
  rules: Check
  /** Run this and `promises` after `rules` has run for every language: their texts make states that no case makes. */
  linearity: Check
  promises: Check
}

const spliceCount = 40

export function createChecks(grammars: Grammars, read = readCases): Checks {
  const highlighters = createHighlighters(grammars)
  const survey = createSurvey()
  const casesOf = once(read)
  const parts = once((name) => partsOf(grammars.languages.get(name)!))

  function languageOf(name: string): Language {
    const language = grammars.languages.get(name)
    if (!language || grammars.failures.has(name)) {
      throw new Error(grammars.failures.get(name) ?? `There is no lang/${name}.ts`)
    }
    if (language.name !== name) throw new Error(`lang/${name}.ts names its language \`${language.name}\``)
    return language
  }

  function caseFaults(source: Case): string[] {
    const {highlight, registered} = highlighters(source.guests)
    const faults = orError(() => {
      const tree = survey.record(source, () => highlight(source.expected.text, source.language))
      return compare(source.expected, marksOfTree(tree), registered) ?? []
    })
    return faults.map((fault) => `${source.place} # ${source.name}\n${fault}`)
  }

  const cases = once((name) => {
    languageOf(name)
    return casesOf(name).flatMap(caseFaults)
  })

  /** The language, and those that its cases make of it, such as `diff-js`. */
  function variantsOf(name: string): Language[] {
    const {languages} = highlighters(guests)
    const combined = casesOf(name).filter(({language}) => language.includes('-') && !languages[language])
    return [
      ...new Set([languageOf(name), ...combined.flatMap(({language}) => findLanguage(languages, language) ?? [])])
    ]
  }

  const entriesOf = once((name) => {
    cases(name)
    const entries = variantsOf(name).flatMap((language, index) =>
      survey.entriesOf(language, index ? `${name}-*` : name)
    )
    return [...new Map(entries.map((entry) => [entry.id, entry])).values()]
  })

  /** Runs the cases of another language only if it shares a rule that is still unreached. */
  function unreached(entries: Entry[]): Entry[] {
    let left = entries.filter((entry) => !survey.isReached(entry))
    if (left.length === 0) return left
    // The largest grammars have the most cases, and so are likeliest to end the search.
    for (const other of [...grammars.languages.keys()].sort((a, b) => parts(b).size - parts(a).size)) {
      const isShared = ({rule, madeBy, within}: Entry) =>
        [rule, madeBy, within].some((part) => part && parts(other).has(part))
      try {
        if (left.some(isShared)) entriesOf(other)
      } catch {
        // The other language's own checks report its faults.
      }
      left = left.filter((entry) => !survey.isReached(entry))
    }
    return left
  }

  function rules(name: string): string[] {
    for (const language of variantsOf(name)) checkLanguage(language)
    const entries = entriesOf(name)
    const faults = entries.flatMap(({rule}) => {
      const fault = groupsFault(rule)
      return fault ? `${describeRule(rule)} ${fault}` : []
    })
    const missed = unreached(entries).map(
      ({rule, within}) => `unreached: ${describeRule(rule)}${within ? `, inside ${describeRule(within, 24)}` : ''}`
    )
    return [...faults, ...missed]
  }

  function linearity(name: string): string[] {
    cases(name)
    return linearityFaults(variantsOf(name).flatMap(survey.sitesOf), highlighters)
  }

  /** Stops at the first fault, since one cause shows in many texts. */
  function promises(name: string): string[] {
    const own = casesOf(name).map(({expected, language}) => ({text: expected.text, language}))
    const texts = own.map(({text}) => text)
    const spliced = splices(texts, name, spliceCount).map((text, index) => ({...own[index % own.length]!, text}))
    for (const {text, language} of [...own, ...spliced]) {
      const [fault] = orError(() => promiseFault(text, language, highlighters(guests)) ?? [])
      if (fault) return [`on ${JSON.stringify(text)} as ${language}: ${fault}`]
    }
    return []
  }

  return {cases, rules, linearity, promises}
}

/** The faults that `run` gives, or the message of the error that it throws. */
export function orError(run: () => string | string[]): string[] {
  try {
    return [run()].flat()
  } catch (error) {
    return [(error as Error).message]
  }
}

function once<Result>(compute: (name: string) => Result): (name: string) => Result {
  const results = new Map<string, Result>()
  return (name) => {
    if (!results.has(name)) results.set(name, compute(name))
    return results.get(name) as Result
  }
}
