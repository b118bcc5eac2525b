import type {Nodes} from 'hast'
import {typeError} from '../../errors/type-error.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {appendPart, PART_LENGTH} from '../budget.ts'
import {memoize} from '../memo.ts'
import type {Kind} from '../tokens/kinds.ts'
import {replay} from '../tokens/replay.ts'
import {forEachRun} from '../tokens/runs.ts'
import {nextBoundary} from './characters.ts'
import {type Formatter, formatterOf, type VariantStyle} from './to-variant.ts'

/** How to set a token: in a variant, or by a function from its text to the replacement. */
export type UnicodeStyle = VariantStyle | ((text: string) => string)

/** Styles by token type, laid over the defaults. `false` or `null` turns a default off. */
export type UnicodeStyles = Readonly<Record<string, UnicodeStyle | false | null | undefined>>

/** One styled token. Its identity keeps apart neighbours that share a style. */
interface Token {
  format: Formatter
}

/** Formatters by token type; `undefined` for a type that is turned off. */
type Formatters = Map<string, Formatter | undefined>

const defaultStyles: UnicodeStyles = {keyword: 'bold sans', comment: 'doublestruck'}

let defaultWriter: ((tokens: Tokens) => string) | undefined

/**
 * Turn a highlighted tree into plain text that is styled with Unicode alphabets, for places that take no markup.
 * Keywords are in bold sans and comments in doublestruck, unless `styles` says otherwise.
 *
 * @example
 * toUnicode(highlight('let a // b', 'js')) // '𝗹𝗲𝘁 a // 𝕓'
 * toUnicode(highlight('let a // b', 'js'), {keyword: 'script', comment: false}) // '𝓁ℯ𝓉 a // b'
 */
export function toUnicode(tree: Nodes, styles?: UnicodeStyles | null): string {
  const tokens = replay(tree)
  if (styles !== undefined && styles !== null) return createUnicodeWriter(styles)(tokens)
  defaultWriter ??= createUnicodeWriter({})
  return defaultWriter(tokens)
}

export function createUnicodeWriter(styles: UnicodeStyles): (tokens: Tokens) => string {
  const layers = [compile(styles), compile(defaultStyles)]
  const formatters = new Map<Kind, Formatter | null>()

  function within(outer: Token | undefined, kind: Kind): Token | undefined {
    let format = formatters.get(kind)
    if (format === undefined) format = memoize(formatters, kind, formatterFor(kind.types ?? [], layers) ?? null)
    return format ? {format} : outer
  }

  return (tokens) => {
    const {text, budget} = tokens
    let result = ''
    let part = ''
    let written = 0
    let current: Token | undefined

    function writeUpTo(offset: number): void {
      // A token may end inside a character, as a number does in a keycap emoji. The character stays with its start.
      const end = nextBoundary(text, written, offset)
      const value = text.slice(written, end)
      part += value && current ? current.format(value) : value
      written = end
      if (part.length < PART_LENGTH) return
      result = appendPart(result, part, budget)
      part = ''
    }

    forEachRun(tokens, undefined, within, (start, _, token) => {
      if (token !== current) writeUpTo(start)
      current = token
    })
    writeUpTo(text.length)
    return result + part
  }
}

function compile(styles: UnicodeStyles): Formatters {
  if (typeof styles !== 'object' || Array.isArray(styles)) throw typeError('{[tokenType]: style}', 'styles', styles)

  const formatters: Formatters = new Map()
  for (const [type, style] of Object.entries(styles)) {
    if (style === false || style === null) formatters.set(type, undefined)
    else if (typeof style === 'function') formatters.set(type, checked(style, type))
    else if (style !== undefined) formatters.set(type, formatterOf(style))
  }
  return formatters
}

/** A function that forgets to return would otherwise swap the token's text for `undefined`. */
function checked(format: Formatter, type: string): Formatter {
  return (text) => {
    const result = format(text)
    if (typeof result !== 'string') throw typeError('string', `styles.${type}(text)`, result)
    return result
  }
}

/** The first layer that names one of the token's classes decides. Within it, the type goes before its aliases. */
function formatterFor(types: readonly string[], layers: Formatters[]): Formatter | undefined {
  const layer = layers.find((formatters) => types.some((type) => formatters.has(type)))
  return layer && types.map((type) => layer.get(type)).find(Boolean)
}
