import {checkGuess, type Guess} from '../detect/sure-guess.ts'
import {typeError} from '../errors/type-error.ts'
import {checkOptionNames} from '../errors/unknown-option.ts'
import type {Highlighter} from '../highlighter/create.ts'
import type {AliasMap} from '../highlighter/registry.ts'
import {refractor} from '../highlighter/shared.ts'
import {checkMarkedRanges, type LinesOptions} from '../render/lines/options.ts'
import {checkPrefix} from '../render/prefix.ts'
import {type Palette, paletteOf} from '../themes/palette.ts'
import type {Theme, ThemePair} from '../themes/types.ts'

/** Something in a block that could not be done as it was written. */
export interface BlockMessage {
  ruleId: string
  reason: string
  /** The block's language in lower case, as `load` takes it: named, guessed or the default. It is empty for none. */
  language: string
  /** The line in the document, where the host knows it. Otherwise the fence is line 0, and its code begins at 1. */
  line: number
}

export interface BlockOptions {
  /** Further names of languages, for these blocks alone: `{bash: ['terminal']}`. */
  aliases?: AliasMap | undefined
  /** Reads the marks that other tools write in a fence and in comments, such as `// [!code ++]`. */
  annotations?: boolean | undefined
  /** Adds a button, which `addCopyButtons` from `hastlight/dom` makes work. */
  copyButton?: boolean | undefined
  /** The language of blocks that name none, unless `guess` is sure of one. */
  defaultLanguage?: string | undefined
  /** Finds the language of blocks that name none: give `guessLanguage` from `hastlight/guess`. */
  guess?: Guess | undefined
  /** Used in place of the shared highlighter. */
  highlighter?: Highlighter | undefined
  /** Gives no message for an unknown language. */
  ignoreMissing?: boolean | undefined
  /** Also highlights code in running text that names its language, as `let a{:js}` does. */
  inlineCode?: boolean | undefined
  /** Parts of the code to mark, by their offsets in it as it is written. */
  markedRanges?: LinesOptions['markedRanges']
  /** Is told of each fault in a block. The rehype plugin also puts it in the file's messages. */
  onMessage?: ((message: BlockMessage) => void) | undefined
  /** Goes before the class names that a block adds, other than `language-*`. */
  prefix?: string | undefined
  /** Numbers the lines of every block, or of those in the listed languages. */
  showLineNumbers?: boolean | readonly string[] | undefined
  /** Languages whose blocks are left as they are, such as `mermaid`. */
  skip?: readonly string[] | undefined
  /** Puts a theme's colours in `style` attributes, for mail, feeds and pages with no style sheet. */
  theme?: Theme | ThemePair | undefined
}

export interface Settings {
  annotations: boolean
  copyButton: boolean
  inlineCode: boolean
  onMessage: BlockOptions['onMessage']
  defaultLanguage: string
  guess: Guess | undefined
  highlighter: Highlighter
  ignoreMissing: boolean
  prefix: string
  /** The name, in lower case, that the highlighter is asked for. */
  resolve: (name: string) => string
  isNumbered: (name: string) => boolean
  isSkipped: (name: string) => boolean
  markedRanges: BlockOptions['markedRanges']
  palette: Palette | undefined
}

const LONG_LIST = 100

export const optionNames: ReadonlySet<keyof BlockOptions> = new Set([
  'aliases',
  'annotations',
  'copyButton',
  'defaultLanguage',
  'guess',
  'highlighter',
  'ignoreMissing',
  'inlineCode',
  'markedRanges',
  'onMessage',
  'prefix',
  'showLineNumbers',
  'skip',
  'theme'
] as const)

export function settingsOf(options: BlockOptions): Settings {
  if (typeof options !== 'object') throw typeError('object', 'options', options)
  checkOptionNames(options, optionNames)
  const {aliases, defaultLanguage = '', guess, highlighter = refractor, markedRanges, onMessage} = options
  const {prefix = '', showLineNumbers = false, skip, theme} = options
  if (typeof defaultLanguage !== 'string') throw typeError('string', 'defaultLanguage', defaultLanguage)
  if (!highlighter?.registered || !highlighter.languages) throw typeError('Highlighter', 'highlighter', highlighter)
  if (onMessage !== undefined && typeof onMessage !== 'function') throw typeError('function', 'onMessage', onMessage)
  checkGuess(guess)
  checkPrefix(prefix)
  checkMarkedRanges(markedRanges)
  const resolve = aliases === undefined ? lowerCase : resolverOf(aliases)

  function oneOf(names: unknown, option: string): (name: string) => boolean {
    const listed = new Set(checkNames(names, option).map(resolve))
    return (name) => {
      const {languages} = highlighter
      const language = languages[resolve(name)]
      if (!language) return listed.has(resolve(name))
      // The registry's size bounds the work for each block, however long the list is.
      const keys = listed.size > LONG_LIST ? Object.keys(languages).filter((key) => listed.has(key)) : [...listed]
      return keys.some((key) => languages[key] === language)
    }
  }

  return {
    annotations: switchOf(options.annotations, 'annotations'),
    copyButton: switchOf(options.copyButton, 'copyButton'),
    ignoreMissing: switchOf(options.ignoreMissing, 'ignoreMissing'),
    inlineCode: switchOf(options.inlineCode, 'inlineCode'),
    defaultLanguage,
    guess,
    highlighter,
    markedRanges,
    onMessage,
    prefix,
    resolve,
    isSkipped: skip === undefined ? () => false : oneOf(skip, 'skip'),
    isNumbered:
      typeof showLineNumbers === 'boolean' ? () => showLineNumbers : oneOf(showLineNumbers, 'showLineNumbers'),
    palette: theme === undefined ? undefined : paletteOf(theme)
  }
}

const lowerCase = (name: string): string => name.toLowerCase()

function switchOf(value: unknown, name: string): boolean {
  if (value !== undefined && typeof value !== 'boolean') throw typeError('boolean', name, value)
  return value ?? false
}

function resolverOf(aliases: AliasMap): (name: string) => string {
  if (typeof aliases !== 'object' || !aliases || Array.isArray(aliases)) throw typeError('object', 'aliases', aliases)
  const targets = new Map<string, string>()
  for (const [name, list] of Object.entries(aliases)) {
    for (const alias of checkNames(typeof list === 'string' ? [list] : list, `aliases.${name}`)) {
      targets.set(alias.toLowerCase(), name.toLowerCase())
    }
  }
  return (name) => {
    const key = name.toLowerCase()
    return targets.get(key) ?? key.replace(/(?<=^diff-).+/, (inner) => targets.get(inner) ?? inner)
  }
}

function checkNames(names: unknown, option: string): readonly string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names
  throw typeError('string[]', option, names)
}
