import {type Body, backslash, type Pattern, pattern, type Rules, token} from '../../src/grammar/index.ts'
import {readDelimiter, readLabel} from '../readers/delimited.ts'

/** Unlike `backslash`, this never joins lines, since a heredoc ends at its label whatever stands before. */
const escaped = token(null, /\\./)

/** A mark, or what `readDelimiter` makes of one. */
export type Delimiter = string | string[]

export const delimiterTakes = [['mark', 'bracket', 'backslash'], 'text', 'text'] as const

export const partsOf = (delimiter: Delimiter): string[] =>
  typeof delimiter === 'string' ? readDelimiter(delimiter) : delimiter

/**
 * The body of a literal whose writer chose its delimiter. Brackets nest, and `flags` may follow the end.
 *
 * @example region('string', {open: /%q(\W)/, given: (open) => delimitedBy(open)})
 */
export function delimitedBy(delimiter: Delimiter, rules?: Rules, flags: Pattern = ''): Body {
  const [kind, open, close] = partsOf(delimiter)
  // The marks are known only at run time, so the lookaheads tell the compiler where to try them.
  const end = kind === 'bracket' ? pattern`(?=[)>\]}])${close}` : close
  return {
    close: flags ? pattern`${end}${flags}` : end,
    nests: kind === 'bracket' ? pattern`(?=[(<[{])${open}` : undefined,
    escapes: kind === 'backslash' ? [] : backslash,
    rules
  }
}

/**
 * The body of a heredoc whose groups are its opener and its label, up to the line that holds only the label. Single
 * quotes around the label turn `rules` off.
 *
 * @example region('string', {open: /(<<~?)(\w+)/, nextLine: true, ...labelledBody()})
 */
export function labelledBody(rules?: Rules) {
  return {
    reads: readLabel,
    takes: [['flush', 'indented'], ['literal', 'expanded'], 'text'] as const,
    given: (...[margin, text, end]: string[]): Body => ({
      close: margin === 'indented' ? pattern`^\s*${end}$` : pattern`^${end}$`,
      rules: text === 'literal' ? [] : [escaped, rules]
    })
  }
}

/** The same for one label, which may be indented. */
export const heredocBody = (label: string, rules?: Rules): Body => labelledBody(rules).given(...readLabel('<<~', label))
