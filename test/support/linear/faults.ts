/**
 * Finds patterns that are not linear, with no clock.
 *
 * A suspicion against a pattern alone is often void: an earlier rule takes the text first, or the state has ended.
 * So each is tried on the real lexer, from a place where a case made the rule fire, and only what grows there fails.
 */
import {FAIL, NATIVE, ROW} from '../../../src/lexer/constants.ts'
import {regexOf} from '../../../src/lexer/match.ts'
import type {Automaton} from '../../../src/lexer/program.ts'
import type {Highlighters} from '../highlighters.ts'
import {describeRule} from '../rules.ts'
import type {Site} from '../survey.ts'
import {describePump, type Pump, pumped} from './pumps.ts'
import {meterOf} from './steps.ts'
import {outgrows, suspectPumps} from './suspects.ts'

interface Suspect {
  name: string
  site: Site
  matchers: Automaton[]
  pumps: Pump[]
}

const advice = {
  backtracks:
    'One match backtracks: two loops, or two turns of one, can take the same text. Make them exclusive, as in ' +
    '(?:[^"\\\\]|\\\\.)*, \\s*(?:x\\s*)? and \\d+(?:\\.\\d*)?.',
  rescans:
    'It reads far and keeps little, again from each opener. Let it succeed unclosed ("[^"]*"?), stop it at its own ' +
    'opener (\\[[^[\\]]*\\]), bound it ({0,200}), start it only where a run starts ((?<!\\w)), or make it a region.'
}

const units = 200
const mostSteps = 3_000_000
const mostPumps = 16

export function linearityFaults(sites: Site[], highlighters: Highlighters): string[] {
  const suspects = suspectsAt(sites)
  const matchers = [...new Set(suspects.flatMap((suspect) => suspect.matchers))]
  const faults = new Map<string, string>()

  for (const suspect of suspects) {
    const {source, offset} = suspect.site
    const {highlightToHtml} = highlighters(source.guests)
    const lead = source.expected.text.slice(0, offset)
    const measure = (pump: Pump, count: number) =>
      countSteps(matchers, suspect.matchers, () => highlightToHtml(lead + pumped(pump, count), source.language))
    const pump = withContext(suspect.pumps, lead).find((each) => outgrows((count) => measure(each, count).total, units))
    if (!pump) continue
    const cause = outgrows((count) => measure(pump, count).longest, units) ? advice.backtracks : advice.rescans
    const line = lead.slice(lead.lastIndexOf('\n') + 1).slice(-30)
    const input = describePump({...pump, prefix: line + pump.prefix})
    faults.set(suspect.name, `not linear: ${suspect.name}\non ${input}, from ${source.place}\n${cause}`)
  }
  return [...faults.values()]
}

function suspectsAt(sites: Site[]): Suspect[] {
  const words = new Map(sites.flatMap((site) => (site.state.word ? [[site.state.word, site] as const] : [])))
  const ofWords = [...words].map(([word, site]) => ({
    name: `the word pattern /${word.source}/`,
    site,
    matchers: [word],
    pumps: suspectPumps(regexOf(word), undefined)
  }))
  const ofRules = sites.map((site) => ({
    name: describeRule(site.rule.source!),
    site,
    matchers: [site.rule.match ?? [], site.rule.before ?? []].flat(),
    pumps: suspectPumps(wholePattern(site), site.state.word && regexOf(site.state.word))
  }))
  return [...ofWords, ...ofRules].filter(({pumps}) => pumps.length > 0)
}

/** All that a rule reads, as one pattern. */
function wholePattern({rule: {match, before: follower, source}, state}: Site): RegExp {
  const own = regexOf((match ?? state.word)!)
  if (!follower) return own
  const listed = typeof source?.words === 'string' && source.words.match(/\w+/)?.[0]
  const flags = own.flags + (regexOf(follower).ignoreCase && !own.ignoreCase ? 'i' : '')
  try {
    return new RegExp(`(?:${listed || own.source})(?=[ \\t]*(?:${regexOf(follower).source}))`, flags)
  } catch {
    // The two do not fit in one pattern, as when only one has the `u` flag.
    return regexOf(follower)
  }
}

/** A rule may need the token before it, as a regular expression needs an operator, so repeat that too. */
function withContext(pumps: Pump[], lead: string): Pump[] {
  const previous = /(?:\w{1,20}|\S) ?$/.exec(lead)?.[0]
  const chosen = pumps.slice(0, mostPumps)
  return previous ? [...chosen, ...chosen.map((pump) => ({...pump, unit: pump.unit + previous}))] : chosen
}

/**
 * The steps that the `watched` matchers take during `run`: in all, and in the longest match. All `suspects` are
 * metered, because one that ran natively could take for ever on another's text.
 */
function countSteps(suspects: Automaton[], watched: Automaton[], run: () => unknown): {total: number; longest: number} {
  const count = {total: 0, longest: 0}
  const enough = new Error('The patterns take too many steps')
  const originals = suspects.map((matcher) => {
    for (let code = 0; code < ROW; code++) matcher.fill(0, code)
    return {...matcher}
  })

  function metered(regex: RegExp, isWatched: boolean): RegExp {
    const meter = meterOf(regex)
    const standIn = {
      lastIndex: 0,
      test: (line: string) => standIn.exec(line) !== null,
      exec(line: string) {
        const {steps} = meter(line, standIn.lastIndex)
        if (isWatched) {
          count.total = count.total + steps > mostSteps ? Infinity : count.total + steps
          count.longest = Math.max(count.longest, steps)
        }
        if (steps === Infinity || count.total === Infinity) throw enough
        regex.lastIndex = standIn.lastIndex
        const match = regex.exec(line)
        standIn.lastIndex = regex.lastIndex
        return match
      }
    }
    return standIn as RegExp
  }

  for (const matcher of suspects) {
    // A rule is not tried where its first character fails, and the regex has every other match.
    const table = Uint16Array.from({length: ROW}, (_, code) => (matcher.table[code] === FAIL ? FAIL : NATIVE))
    Object.assign(matcher, {regex: metered(regexOf(matcher), watched.includes(matcher)), table})
  }
  try {
    run()
  } catch (error) {
    if (error !== enough) throw error
  } finally {
    for (const [index, matcher] of suspects.entries()) Object.assign(matcher, originals[index])
  }
  return count
}
