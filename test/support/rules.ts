/** Reads the rules of a grammar without compiling it, and names them for people. */
import {sourceOf} from '../../src/grammar/pattern.ts'
import type {Language, Rule, Rules, State} from '../../src/grammar/types.ts'

/** A grammar whose functions make new states for ever has no last rule. */
export const mostRules = 5000

/** `room` is how many characters of its pattern to show. */
export function describeRule({type, match, words, before, leave, enter}: Rule, room = 100): string {
  const entered = typeof enter === 'object' ? enter.type : undefined
  const parts = [
    Array.isArray(type) ? `[${type.map(String).join(', ')}]` : (type ?? entered ?? 'plain'),
    words && `word${words === true ? '' : ` of "${shortened(words.trim().replace(/\s+/g, ' '), 40)}"`}`,
    match !== undefined && shortened(typeof match === 'string' ? `'${match}'` : String(match), room),
    before && `before ${shortened(String(before), 40)}`,
    leave && '(closing)'
  ]
  return parts.filter(Boolean).join(' ')
}

/** Every rule, and every function that gives rules. A state made from groups is made once, from made-up ones. */
export function partsOf(language: Language): Set<Rule | (() => Rules)> {
  const parts: ReturnType<typeof partsOf> = new Set()
  const queue: Rules[] = [language.rules]
  for (const rules of queue) {
    if (Array.isArray(rules)) queue.push(...rules)
    else if (rules && !parts.has(rules as Rule) && parts.size < mostRules) {
      parts.add(rules as Rule)
      try {
        queue.push(typeof rules === 'function' ? rules() : stateEnteredBy(rules as Rule)?.rules)
      } catch {
        // A function may refuse the made-up groups. A real fault shows when the state is compiled.
      }
    }
  }
  return parts
}

export function patternsOf(language: Language): RegExp[] {
  return [...partsOf(language)]
    .flatMap((part) => (typeof part === 'function' ? [] : [part.match, part.before]))
    .flatMap((each) => (each ? new RegExp(sourceOf(each), typeof each === 'string' ? '' : each.flags) : []))
}

function stateEnteredBy({enter, reads}: Rule): State | undefined {
  const groups = Array<string>(9).fill('a')
  return typeof enter === 'function' ? enter(...(reads?.(...groups) ?? groups)) : enter
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}
