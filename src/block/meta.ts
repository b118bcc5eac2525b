import type {LineRange} from '../render/lines/options.ts'
import type {WordMark} from './annotations/words.ts'

/** What the text after a fence's language asks for. All after `title` is read only with `annotations`. */
export interface Meta {
  lineNumbers?: boolean | number
  markedLines: LineRange[]
  markedWords: string[]
  title?: string
  insertedLines: LineRange[]
  deletedLines: LineRange[]
  wordMarks: WordMark[]
  caption?: string
  wraps?: boolean
  firstNumber?: number
  /** The language inside a `diff`. */
  lang?: string
}

/** `line` counts from the code's first. Without it, the fault is in the fence. */
export type Warn = (ruleId: string, reason: string, line?: number) => void

/** A host's way to warn of faults in code, once the code's language is known. */
export type Warner = (language: string) => Warn

type Groups = Record<string, string | undefined>

const ranges = /(?<ranges>\{[^{}]*\}|\{\S*)/
/** It may hold spaces or slashes but not both, so that a path such as `/etc/hosts` opens none. */
const word = /(?<word>\/[^/]+\/|(?<!\S)\/\S+\/)(?!\S)/
/** Those of other plugins are read too, or the `{1}` of `ins={1}` would mark a line. */
const setting = /(?<key>[^\s={]+)(?:(?:=|(?<=showLineNumbers)(?=\{))(?<value>"[^"]*"|'[^']*'|\{[^{}]*\}|\S*))?/

/** Other tools' words: in quotes, or with occurrences or an id after them. */
const choice = /(?<!\S)(?<chosen>"[^"]+"|'[^']+'|\/[^/]+\/(?=[\d#]))(?<which>\d[\d,-]*)?(?:#(?<id>[^\s/"']+))?(?!\S)/
const bracketed = /\[(?<label>[^[\]]+(?:\[[^[\]]*\][^[\]]*)*)\]/
/** One that touches the language or its range is no other plugin's. `parseFence` leaves a colon for the language. */
const attachedLabel = RegExp(`(?:^:|(?<= ):|(?<=\\d\\}))${bracketed.source}`)
const label = RegExp(`(?:(?<!\\S):?|(?<=\\}))${bracketed.source}`)

/** MkDocs writes `hl_lines="2 4-6"`, and Hugo `{hl_lines=[2,"4-6"]}`. */
const listedLines = /(?:\{[^{}]*?)?\bhl_lines=(?<listed>"[^"]*"|'[^']*'|\[[^\]]*\]|[\d,-]+)(?:[^{}\s]*\})?/

const eitherOf = (...parts: RegExp[]): RegExp => new RegExp(parts.map(({source}) => source).join('|'), 'gi')
const item = eitherOf(attachedLabel, listedLines, ranges, word, setting)
const annotatedItem = eitherOf(choice, label, listedLines, ranges, word, setting)

/** Each character of a marked word takes hundreds of bytes to search for, and an id is repeated at each occurrence. */
const MAX_META = 100_000
const MAX_ID = 100

export function parseMeta(text: string, annotations: boolean, warn: Warn): Meta {
  const meta: Meta = {markedLines: [], markedWords: [], insertedLines: [], deletedLines: [], wordMarks: []}
  if (text.length > MAX_META) warn('too-long', `Ignored the fence's meta, which is over ${MAX_META} characters`)
  if (text.length > MAX_META || !text.trim()) return meta
  for (const {0: source, groups = {}} of text.matchAll(annotations ? annotatedItem : item)) {
    const key = groups.key?.toLowerCase()
    const value = groups.value?.replace(/^(?:"(.*)"|'(.*)'|\{(.*)\})$/s, '$1$2$3')
    if (groups.ranges) addRanges(meta.markedLines, groups.ranges, warn)
    else if (groups.listed) addRanges(meta.markedLines, `{${groups.listed.match(/[^\s"',[\]]+/g) ?? ''}}`, warn)
    else if (groups.label) meta.title ??= groups.label
    else if (groups.word) meta.markedWords.push(groups.word.slice(1, -1))
    else if (key === 'title' && value) meta.title = value
    else if (key === 'showlinenumbers') meta.lineNumbers = lineNumbersOf(source, value, warn)
    else if (annotations) readAnnotation(meta, source, groups, value, warn)
  }
  if (meta.firstNumber !== undefined && meta.lineNumbers !== false) meta.lineNumbers = meta.firstNumber
  return meta
}

function readAnnotation(meta: Meta, source: string, groups: Groups, value: string | undefined, warn: Warn): void {
  const {chosen, which, id} = groups
  const key = groups.key?.toLowerCase()
  const lines =
    key === 'ins' ? meta.insertedLines : key === 'del' ? meta.deletedLines : key === 'mark' && meta.markedLines
  if (chosen && (which || id)) {
    const occurrences = which ? addRanges([], `{${which}}`, warn) : undefined
    const fits = !id || id.length <= MAX_ID
    if (!fits) warn('too-long', `Ignored the id of a marked word, which is over ${MAX_ID} characters`)
    meta.wordMarks.push({word: chosen.slice(1, -1), occurrences, id: fits ? id : undefined})
  } else if (chosen) meta.markedWords.push(chosen.slice(1, -1))
  else if (lines && groups.value?.[0] === '{') {
    // Expressive Code may put a label first.
    addRanges(lines, groups.value.replace(/^\{\s*(?:"[^"]*"|'[^']*')\s*:/, '{'), warn)
  } else if (lines && value) meta.markedWords.push(value.replace(/^\/(.+)\/$/, '$1'))
  else if (key === 'filename' && value) meta.title ??= value
  else if ((key === 'caption' || key === 'lang') && value) meta[key] = value
  // VitePress also takes these after a range or a title.
  else if (key === ':line-numbers') meta.lineNumbers = lineNumbersOf(source, value, warn)
  else if (key === ':no-line-numbers') meta.lineNumbers = false
  else if (key === 'wrap') meta.wraps = value?.toLowerCase() !== 'false'
  else if (key === 'startlinenumber') meta.firstNumber = Number(lineNumbersOf(source, value ?? '', warn))
}

function addRanges(list: LineRange[], braces: string, warn: Warn): LineRange[] {
  const parts = braces.endsWith('}') ? braces.slice(1, -1).split(',') : [braces]
  for (const part of parts.map((each) => each.trim())) {
    const [, from, to = from] = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(part) ?? []
    if (Number(from) >= 1 && Number(to) >= Number(from)) list.push([Number(from), Number(to)])
    else warn('malformed-range', `Ignored the malformed range \`${part || '{}'}\`: write lines as in \`{2,4-6}\``)
  }
  return list
}

function lineNumbersOf(source: string, value: string | undefined, warn: Warn): boolean | number {
  if (value === undefined || /^(?:true|false)$/i.test(value)) return value?.toLowerCase() !== 'false'
  if (/^-?\d{1,15}$/.test(value)) return Number(value)
  warn('malformed-start', `Ignored the malformed start in \`${source}\`: write it as in \`showLineNumbers=10\``)
  return true
}
