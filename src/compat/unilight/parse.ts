import {typeError} from '../../errors/type-error.ts'
import type {Formatter} from '../../render/unicode/to-variant.ts'
import {tokenize} from './tokenize.ts'

/** Each callback gets a token's text and returns its replacement. */
export interface ParseOptions {
  /** They match whole words in any letter case. */
  keywords?: readonly string[] | ReadonlySet<string> | null
  formatKeyword?: Formatter | null
  /** Gets one character a call. */
  formatPunctuation?: Formatter | null
  /** unilight's spelling of `formatPunctuation`. It wins if both are given. */
  formatPonctuation?: Formatter | null
  /** Gets a whole string, with its quotes. */
  formatString?: Formatter | null
  /** Gets a whole comment, with its markers. */
  formatComment?: Formatter | null
}

/**
 * Replace the keywords, punctuation, strings and comments in code of any language. The rest stays as it is.
 *
 * @example
 * parse('IF a', {keywords: ['if'], formatKeyword: (text) => `*${text}*`}) // '*IF* a'
 */
export function parse(code: string, options?: ParseOptions | null): string {
  if (typeof code !== 'string') throw typeError('string', 'code', code)
  options ??= {}
  if (typeof options !== 'object' || Symbol.iterator in options) {
    throw typeError('{keywords, formatKeyword, …}', 'options', options, ': pass keywords as `{keywords}`')
  }

  const formatters = {
    keyword: callback(options, 'formatKeyword'),
    punctuation: callback(options, 'formatPonctuation') ?? callback(options, 'formatPunctuation'),
    string: callback(options, 'formatString'),
    comment: callback(options, 'formatComment')
  }
  let result = ''
  let done = 0
  tokenize(code, keywordsOf(options), formatters.punctuation !== undefined, (kind, start, end) => {
    const format = formatters[kind]
    if (!format) return
    result += code.slice(done, start) + format(code.slice(start, end))
    done = end
  })
  return result + code.slice(done)
}

function keywordsOf({keywords}: ParseOptions): string[] {
  keywords ??= []
  if (typeof keywords !== 'object' || !(Symbol.iterator in keywords)) throw typeError('string[]', 'keywords', keywords)

  const list = [...keywords]
  const index = list.findIndex((keyword) => typeof keyword !== 'string')
  if (index >= 0) throw typeError('string', `keywords[${index}]`, list[index])
  return list
}

/** The callback of this name, checked so that one which forgets to return does not lose the token's text. */
function callback(options: ParseOptions, name: Exclude<keyof ParseOptions, 'keywords'>): Formatter | undefined {
  const format = options[name]
  if (format === undefined || format === null) return undefined
  if (typeof format !== 'function') throw typeError('function', name, format)

  return (text) => {
    const result = format(text)
    if (typeof result !== 'string') throw typeError('string', `${name}(text)`, result)
    return result
  }
}
