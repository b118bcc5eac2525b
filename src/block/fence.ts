import {diffs} from '../generated/traits.ts'
import type {LinesOptions} from '../render/lines/options.ts'

/** The first line of a fence, in its parts. A part that it lacks is empty. */
export interface Fence {
  language: string
  /** What follows a colon, as in `js:index.js`. */
  title: string
  meta: string
  /** What a host asks for besides the meta. */
  lines?: LinesOptions
}

export function isLanguageClass(name: string): boolean {
  return name.startsWith('language-')
}

/** Most fences say no more than this. */
export const isName = (info: string): boolean => /^[a-z]{1,12}$/.test(info)

/** Parts all that follows a fence's backticks at the end of its first word. */
export function splitInfo(info: string): [first: string, meta: string] {
  if (isName(info)) return [info, '']
  const [, first, meta] = /^\s*(\S*)(.*)/s.exec(info) as string[]
  return [first, meta]
}

export function isDiffName(language: string): boolean {
  return diffs.some((name) => `${language.toLowerCase()}-`.startsWith(`${name}-`))
}

/** `diff-js` for `diff lang="js"`. Any other language stays as it is. */
export function withInnerLanguage(language: string, inner = ''): string {
  return /^\S+$/.test(inner) && /^diff$/i.test(language) ? `diff-${inner}` : language
}

/** R Markdown's `{r setup, echo=FALSE}`, Pandoc's `{#id .python}` and MyST's `{code-block} js`. */
const braced = /^\{(?:code(?:-block|-cell)?\}\s+|\s*(?:#\S+\s+)?\.?)(?!showLineNumbers\b)([a-z][\w#+-]*)(?=[\s,}]|$)/i

/** VitePress's `js:line-numbers`, `js:line-numbers=5` and `js:no-line-numbers`. */
const numbering = /^(no-)?line-numbers(=[^[]*)?(\[.*)?$/

/** Its title in brackets, with no space before it. */
const labelled = /^([\w#+-]+)(?=\[[^\]]*\]?$)/

/** `first` is all up to the first space, so the meta may begin there, as in `js{1, 2}` and `rust,ignore`. */
export function parseFence(first: string, meta: string): Fence {
  if (isName(first)) return {language: first, title: '', meta}
  const inBraces = first[0] === '{' && braced.exec(`${first} ${meta}`)
  if (inBraces) {
    const rest = `${first} ${meta}`.slice(inBraces[0].length)
    return {language: inBraces[1], title: '', meta: inBraces[0].includes('}') ? rest : rest.replace('}', ' ')}
  }
  const [label] = labelled.exec(first) ?? []
  if (label) return {language: label, title: '', meta: `:${first.slice(label.length)} ${meta}`}
  const lacksLanguage = /^(?:\/|showLineNumbers\b|[\w-]+=)/i.test(first)
  const [name, language = '', title = ''] = (!lacksLanguage && /^([^,:{]*)(?::([^{]*))?/.exec(first)) || ['']
  const rest = `${first.slice(name.length).replace(/^,/, '')} ${meta}`
  const [isNumbering, off, start = '', bracket] = numbering.exec(title) ?? []
  if (isNumbering)
    return {
      language,
      title: '',
      meta: `showLineNumbers${off ? '=false' : start} ${bracket ? `:${bracket}` : ''}${rest}`
    }
  return {language, title, meta: rest}
}
