import process from 'node:process'
import {allAlphabets} from '../render/unicode/alphabets.ts'
import {toVariant, type UnicodeStyles, type Variant} from '../render/unicode/index.ts'
import {checkSpelling} from '../render/unicode/spelling.ts'
import {colorChoices} from '../terminal/colors.ts'
import {unknownName} from '../terminal/nearest.ts'
import type {Theme, ThemePair} from '../themes/types.ts'
import {encodingNamed} from './encoding.ts'
import {parseFlags} from './flags.ts'
import {type FormatName, formats} from './formats.ts'
import {checkLanguage} from './languages.ts'
import type {Span} from './print/stretches.ts'
import {parseRange} from './ranges.ts'
import {chooseTheme} from './theme.ts'

export interface Input {
  /** `-` is standard input. */
  file: string
  /** The name to go by: that of `--file-name`, or else the file's own. Standard input has none of its own. */
  name: string | undefined
}

export interface Options {
  inputs: Input[]
  format: FormatName
  language: string | undefined
  theme: Theme | ThemePair
  color: keyof typeof colorChoices | undefined
  variants: UnicodeStyles
  encoding: string | undefined
  shownLines: Span[]
  markedLines: Span[]
  /** 0 keeps tabs. */
  tabSize: number
  lineNumbers: boolean
  headers: boolean
  stripAnsi: boolean
  page: boolean
  keepSpaces: boolean
  fromUnicode: boolean
  listLanguages: boolean
  help: boolean
  version: boolean
}

const MAX_TAB_SIZE = 64

const flags = {
  language: {type: 'string', short: 'l'},
  'file-name': {type: 'string', multiple: true},
  format: {type: 'string', short: 'f'},
  theme: {type: 'string', short: 't'},
  color: {type: 'string'},
  'line-numbers': {type: 'boolean', short: 'n'},
  'line-range': {type: 'string', short: 'r', multiple: true},
  'highlight-line': {type: 'string', short: 'H', multiple: true},
  tabs: {type: 'string'},
  headers: {type: 'boolean'},
  'strip-ansi': {type: 'boolean'},
  page: {type: 'boolean'},
  variant: {type: 'string', multiple: true},
  'keep-spaces': {type: 'boolean'},
  'from-unicode': {type: 'boolean'},
  encoding: {type: 'string', short: 'e'},
  'list-languages': {type: 'boolean'},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean', short: 'v'}
} as const

/** The flags that choose a format, and make no sense with another. */
const impliedFormats = [
  ['page', 'html'],
  ['variant', 'unicode'],
  ['keep-spaces', 'unicode'],
  ['from-unicode', 'unicode']
] as const

type Values = ReturnType<typeof parseFlags<typeof flags>>['values']

/** Checks everything before any input is read, so that a typing mistake does not wait for standard input. */
export async function parseOptions(args: string[]): Promise<Options> {
  const {values, positionals} = parseFlags('hastlight', flags, args)
  const color = values.color === undefined ? undefined : keyIn(colorChoices, 'value of --color', values.color)
  const format = formatOf(values, color)
  if (values.language !== undefined) checkLanguage(values.language)
  const isQuery = values.help || values.version || values['list-languages']
  const usesTheme = !isQuery && (format === 'ansi' || Boolean(values.page))

  return {
    inputs: inputsOf(positionals.length > 0 ? positionals : ['-'], values['file-name']),
    format,
    language: values.language?.toLowerCase(),
    theme: await chooseTheme(values.theme, usesTheme ? process.env.HASTLIGHT_THEME : undefined),
    color,
    variants: Object.fromEntries((values.variant ?? []).flatMap((list) => list.split(',')).map(parseVariant)),
    encoding: values.encoding === undefined ? undefined : encodingNamed(values.encoding),
    shownLines: values['line-range']?.map((range) => parseRange('--line-range', range)) ?? [[1, Infinity]],
    markedLines: values['highlight-line']?.map((range) => parseRange('--highlight-line', range)) ?? [],
    tabSize: parseTabSize(values.tabs ?? '0'),
    lineNumbers: Boolean(values['line-numbers']),
    headers: Boolean(values.headers),
    stripAnsi: Boolean(values['strip-ansi']),
    page: Boolean(values.page),
    keepSpaces: Boolean(values['keep-spaces']),
    fromUnicode: Boolean(values['from-unicode']),
    listLanguages: Boolean(values['list-languages']),
    help: Boolean(values.help),
    version: Boolean(values.version)
  }
}

function formatOf(values: Values, color: Options['color']): FormatName {
  const implied = impliedFormats.filter(([flag]) => values[flag])
  const format = values.format === undefined ? (implied[0]?.[1] ?? 'ansi') : keyIn(formats, 'format', values.format)
  const misfits: string[] = implied.filter(([, own]) => own !== format).map(([flag]) => flag)
  if (color === 'always' && format !== 'ansi') misfits.push('color always')
  if (values['highlight-line'] && format === 'unicode') misfits.push('highlight-line')
  if (misfits.length > 0) throw new Error(`--${misfits[0]} does not go with the format \`${format}\``)
  return format
}

function inputsOf(files: string[], names: string[] | undefined): Input[] {
  if (names && names.length !== files.length) {
    throw new Error(`Expected one --file-name for each input, got ${names.length} for ${files.length}`)
  }
  return files.map((file, index) => ({file, name: names?.[index] || (file === '-' ? undefined : file)}))
}

function parseTabSize(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_TAB_SIZE) return Number(text)
  throw new Error(`Expected a width from 0 to ${MAX_TAB_SIZE} for --tabs, got \`${text}\``)
}

function keyIn<Table extends object>(table: Table, kind: string, name: string): keyof Table {
  const key = name.toLowerCase()
  const keys = Object.keys(table)
  if (!keys.includes(key)) throw unknownName(kind, name, keys, `use ${keys.slice(0, -1).join(', ')} or ${keys.at(-1)}`)
  return key as keyof Table
}

function parseVariant(setting: string): [type: string, variant: Variant | false] {
  const [, type, name] = /^([\w-]+)=(.+)$/.exec(setting.trim().toLowerCase()) ?? []
  if (!type) throw new Error(`Expected a token type and a variant, such as \`keyword=bold\`, got \`${setting}\``)
  checkSpelling(type)
  if (name === 'none') return [type, false]
  const variant = name.replaceAll('-', ' ') as Variant
  try {
    toVariant('', variant)
  } catch {
    throw unknownName('variant', name, [...allAlphabets().keys(), 'none'], 'use one such as bold, italic or none')
  }
  return [type, variant]
}
