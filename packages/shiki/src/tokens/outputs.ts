// The outputs that are tokens. The usual options go straight from our lexer, and all else through Shiki's functions.
import * as shiki from '@shikijs/core'
import {GrammarState, setLastGrammarStateToMap} from '@shikijs/primitive'
import type {CodeToTokensOptions, ShikiPrimitive, ThemedToken, TokenStyles, TokensResult} from '@shikijs/types'
import type {StateStack} from '@shikijs/vscode-textmate'
import {internalsOf} from '../highlighter/primitive.ts'
import {primitiveFor} from './as-grammar.ts'
import {readLines} from './lines.ts'
import {schemeOf} from './scheme.ts'

export const codeToTokens: typeof shiki.codeToTokens = (primitive, code, options) =>
  usualTokens(primitive, code, options) ?? shiki.codeToTokens(primitiveFor(primitive, code, options), code, options)

export const codeToTokensBase: typeof shiki.codeToTokensBase = (primitive, code, options = {}) =>
  ('themes' in options ? undefined : usualTokens(primitive, code, options as CodeToTokensOptions)?.tokens) ??
  shiki.codeToTokensBase(primitiveFor(primitive, code, options), code, options)

export const codeToTokensWithThemes: typeof shiki.codeToTokensWithThemes = (primitive, code, options, ...rest) =>
  shiki.codeToTokensWithThemes(primitiveFor(primitive, code, options), code, options, ...rest)

/** With two arguments, the second is an earlier result. Shiki tells the two forms apart by their count. */
export const getLastGrammarState = ((primitive: ShikiPrimitive, ...given: [string, CodeToTokensOptions]) =>
  shiki.getLastGrammarState(primitiveFor(primitive, ...given), ...given)) as typeof shiki.getLastGrammarState

function isUsual(code: string, options: CodeToTokensOptions): boolean {
  const {includeExplanation, grammarState, grammarContextCode, tokenizeMaxLineLength} = options
  if (typeof code !== 'string' || includeExplanation || grammarState || grammarContextCode) return false
  return !tokenizeMaxLineLength || code.length < tokenizeMaxLineLength
}

function usualTokens(primitive: ShikiPrimitive, code: string, options: CodeToTokensOptions): TokensResult | undefined {
  const route = isUsual(code, options) && internalsOf(primitive)?.routeOf(options.lang)
  const scheme = route && schemeOf(primitive, options)
  if (!scheme) return undefined
  const {lines: tokens, stack} = readLines(route, undefined, code, scheme.palette, tokenOf)
  const stacks: Record<string, StateStack> = {}
  for (const name of scheme.themeNames) stacks[name] = stack
  const grammarState = new GrammarState(stacks, route.name)
  setLastGrammarStateToMap(tokens, grammarState)
  const {fg, bg, themeName, rootStyle} = scheme.frame
  return {tokens, fg, bg, themeName, rootStyle, grammarState}
}

/** Transformers change a token's `htmlStyle` in place, so each has its own. */
function tokenOf(content: string, offset: number, {color, fontStyle, htmlStyle}: TokenStyles): ThemedToken {
  return htmlStyle
    ? {content, explanation: undefined, offset, htmlStyle: {...htmlStyle}}
    : {content, offset, color, fontStyle}
}
