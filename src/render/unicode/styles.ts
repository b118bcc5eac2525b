// Checks a caller's styles, and finds the one for a token.
import {typeError} from '../../errors/type-error.ts'
import {type Formatter, formatterOf, type VariantStyle} from './to-variant.ts'

/** How to set a token: in a variant, or by a function from its text to the replacement. */
export type UnicodeStyle = VariantStyle | ((text: string) => string)

/** Styles by token type, laid over the defaults. `false` or `null` turns a default off. */
export type UnicodeStyles = Readonly<Record<string, UnicodeStyle | false | null | undefined>>

export interface Format {
  whole: Formatter
  /** Only the underline and strike, for a word that cannot take the variant. A function has none: it gets all. */
  marks?: Formatter
}

/** By token type; `undefined` for a type that is turned off. */
type Formats = Map<string, Format | undefined>

const defaultStyles: UnicodeStyles = {keyword: 'bold sans', comment: 'doublestruck'}

/** The first layer that names one of a token's classes decides. Within it, the type goes before its aliases. */
export function createFormatFinder(styles: UnicodeStyles): (types: readonly string[]) => Format | undefined {
  const layers = [compile(styles), compile(defaultStyles)]
  return (types) => {
    const layer = layers.find((formats) => types.some((type) => formats.has(type)))
    return layer && types.map((type) => layer.get(type)).find(Boolean)
  }
}

function compile(styles: UnicodeStyles): Formats {
  if (typeof styles !== 'object' || Array.isArray(styles)) throw typeError('{[tokenType]: style}', 'styles', styles)

  const formats: Formats = new Map()
  for (const [type, style] of Object.entries(styles)) {
    if (style === false || style === null) formats.set(type, undefined)
    else if (typeof style === 'function') formats.set(type, {whole: checked(style, type)})
    else if (style !== undefined) {
      const whole = formatterOf(style)
      formats.set(type, {whole, marks: formatterOf(typeof style === 'string' ? {} : {...style, variant: undefined})})
    }
  }
  return formats
}

/** A function that forgets to return would otherwise swap the token's text for `undefined`. */
function checked(format: Formatter, type: string): Formatter {
  return (text) => {
    const result = format(text)
    if (typeof result !== 'string') throw typeError('string', `styles.${type}(text)`, result)
    return result
  }
}
