// Grammars are checked where they are defined, not where they are compiled, so that the checks stay out of a bundle
// that has only our own languages. The tests check those.

import {canBeEmpty, parse} from '../compiler/parse.ts'
import {typeError} from '../errors/type-error.ts'
import {neutral, operand} from './context.ts'
import {flatten} from './flatten.ts'
import {groupsFault} from './groups.ts'
import {sourceOf} from './pattern.ts'
import {defineLanguage as define, isPacked} from './rules.ts'
import type {Grammar, Language, Rule, State} from './types.ts'
import {baseTypes, fineTypes} from './vocabulary.ts'

/** A context is one bit of a small integer. */
export const MAX_CONTEXTS = 30

/** Functions can make new states for ever, so the check stops somewhere. */
const MAX_STATES = 500

/**
 * Makes a language that `register` accepts, or throws an error that names the rule at fault.
 *
 * @example defineLanguage({name: 'todo', files: ['todo.txt'], rules: [token('tag', /@\w+/)]})
 */
export function defineLanguage(grammar: Grammar): Language {
  if (typeof grammar?.name !== 'string') throw typeError('string', 'name', grammar?.name)
  const language = define(grammar)
  if (!isPacked(language)) checkLanguage(language)
  return language
}

export function checkLanguage(language: Language): void {
  const contexts = new Set([neutral, operand, language.begin])
  const states = new Set<State>([language])
  const checked = new Set<Rule>()
  const fail = (problem: string): never => {
    throw new Error(`Language \`${language.name}\`: ${problem}`)
  }

  if (!isTokenType(language.type)) fail(`unknown token type \`${language.type}\``)
  for (const state of states) {
    contexts.add(state.newline)
    for (const rule of flatten(state.rules)) {
      if (checked.has(rule)) continue
      checked.add(rule)
      const entered = stateEntered(rule)
      const problem =
        typeFault(rule, entered) ??
        groupsFault(rule) ??
        loopFault(rule, entered) ??
        wordFault(rule, (state.word ?? language.word) as RegExp)
      if (problem) fail(`the rule \`${nameOf(rule)}\` ${problem}`)
      for (const context of [rule.after, rule.notAfter, rule.sets].flat()) contexts.add(context)
      if (entered && states.size < MAX_STATES) states.add(entered)
    }
  }
  contexts.delete(undefined)
  if (contexts.size > MAX_CONTEXTS) fail(`it has ${contexts.size} contexts, and may have ${MAX_CONTEXTS}`)
}

function nameOf({match, words, type}: Rule): string {
  return String(match ?? (typeof words === 'string' ? words.trim().slice(0, 40) : type))
}

/** A state that is made from groups is taken as it comes out for empty ones, if it comes out at all. */
export function stateEntered({enter, reads}: Rule): State | undefined {
  try {
    const groups = Array<string>(9).fill('')
    return typeof enter === 'function' ? enter(...(reads?.(...groups) ?? groups)) : enter
  } catch {
    return undefined
  }
}

function isTokenType(type: unknown): boolean {
  if (type === undefined || type === null || type === 'punctuation attr-equals') return true
  if (/^language-[\w-]+$/.test(String(type))) return true
  const names = String(type).split(' ')
  const isIn = (list: readonly string[]) => (name: string) => list.includes(name)
  return (
    names.length <= 3 && names.every(isIn([...baseTypes, ...fineTypes])) && (!names[1] || names.some(isIn(baseTypes)))
  )
}

function typeFault({type, within}: Rule, entered: State | undefined): string | undefined {
  const unknown = [type, within, entered?.type].flat().filter((each) => !isTokenType(each))
  return unknown.length > 0 ? `has the unknown token type \`${unknown[0]}\`` : undefined
}

function loopFault(rule: Rule, entered: State | undefined): string | undefined {
  const {match, words, enter, leave, nextLine, after, notAfter} = rule
  if (words === '') return 'lists no words'
  if (words) return undefined
  if (!match) return 'has neither a pattern nor words'
  if (!canBeEmpty(parse(sourceOf(match), (match as RegExp).flags ?? ''))) return undefined
  if (!leave && (!enter || nextLine)) return 'can loop: it must consume text, or else enter or leave a state'
  const comesFirstAgain = !after && !notAfter && flatten(entered?.rules)[0] === rule
  return comesFirstAgain ? 'can loop: it enters a state that begins with it, and need not consume text' : undefined
}

function wordFault({words}: Rule, word: RegExp): string | undefined {
  if (typeof words !== 'string') return undefined
  const sticky = new RegExp(word.source, `${word.flags.replace(/[gy]/g, '')}y`)
  const misfit = words.match(/\S+/g)?.find((each) => {
    sticky.lastIndex = 0
    return sticky.exec(each)?.[0] !== each
  })
  return misfit && `lists \`${misfit}\`, which is not one word by the \`word\` pattern`
}
