import {compile} from '../compiler/compile.ts'
import {identifier} from './identifier.ts'
import {byKind} from './keywords.ts'
import {pattern} from './pattern.ts'
import type {Conditions, Effects, Grammar, Language, Pattern, Rule, Typing} from './types.ts'
import type {TokenType} from './vocabulary.ts'

export type RuleOptions = Conditions & Effects

const defaultWord = identifier()

/** A language that the build has compiled has a stand-in for its rules. */
export const isPacked = ({rules}: Grammar): boolean => typeof rules === 'function' && 'isPacked' in rules

/** Fills in a grammar's defaults. The function of this name in `hastlight/grammar` also checks it. */
export function defineLanguage(grammar: Grammar): Language {
  // A built-in language under another name keeps its program.
  const {program = compile} = grammar as Language
  return {
    aliases: [],
    word: defaultWord,
    ...grammar,
    displayName: grammar.name,
    program: isPacked(grammar) ? program : compile
  }
}

/**
 * One token, or one for each group of the pattern.
 *
 * @example token('number', /\d+/)
 * @example token(['property', null, 'operator'], /^(\w+)( *)(=)/)
 */
export function token(type: Typing, match: Pattern, options?: RuleOptions): Rule {
  return {type, match, ...options}
}

/**
 * Whole words, listed by type and separated by blanks. Well-known keywords also get their kind, such as `control-flow`.
 *
 * @example words({keyword: 'else if while', boolean: 'false true'})
 */
export function words(lists: {[Type in TokenType]?: string}, options?: RuleOptions): Rule[] {
  return Object.entries(lists)
    .flatMap(([type, list]) => byKind(type as TokenType, list as string))
    .map(([type, list]) => ({type, words: list, ...options}))
}

/**
 * Any whole word that meets the conditions: one of a list (`oneOf`), or one that fits a pattern (`shape`).
 *
 * @example word('function', {before: '('})
 * @example word('constant', {shape: /[A-Z][A-Z\d_]+/})
 */
export function word(
  type: TokenType | null,
  {oneOf, shape, ...options}: RuleOptions & {oneOf?: string; shape?: RegExp} = {}
): Rule {
  const kinds = type && oneOf ? byKind(type, oneOf) : []
  return {type: kinds.length === 1 ? kinds[0][0] : type, words: oneOf ?? true, match: shape, ...options}
}

/**
 * A comment from a marker to the end of the line.
 *
 * @example lineComment('//')
 */
export function lineComment(marker: Pattern, options?: RuleOptions): Rule {
  return token('comment', pattern`${marker}.*`, options)
}
