import {checkGuess, type Guess} from '../detect/sure-guess.ts'
import {typeError} from '../errors/type-error.ts'
import type {Highlighter} from '../highlighter/create.ts'
import type {AliasMap} from '../highlighter/registry.ts'
import {refractor} from '../highlighter/shared.ts'
import {checkPrefix} from '../render/prefix.ts'
import {checkThemes} from '../themes/check.ts'
import {createInliner} from '../themes/inline.ts'
import type {Theme, ThemePair} from '../themes/types.ts'

/** Something in a block that could not be done as it was written. */
export interface BlockMessage {
  ruleId: string
  reason: string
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
  inline: ReturnType<typeof createInliner> | undefined
}

const LONG_LIST = 100

export function settingsOf(options: BlockOptions): Settings {
  if (typeof options !== 'object') throw typeError('object', 'options', options)
  const {aliases = {}, defaultLanguage = '', highlighter = refractor, onMessage, prefix = ''} = options
  const {annotations = false, copyButton = false, ignoreMissing = false, inlineCode = false} = options
  const switches = {annotations, copyButton, ignoreMissing, inlineCode}
  const {guess, showLineNumbers = false, skip = [], theme} = options
  if (typeof defaultLanguage !== 'string') throw typeError('string', 'defaultLanguage', defaultLanguage)
  if (!highlighter?.registered || !highlighter.languages) throw typeError('Highlighter', 'highlighter', highlighter)
  for (const [name, value] of Object.entries(switches))
    if (typeof value !== 'boolean') throw typeError('boolean', name, value)
  if (onMessage !== undefined && typeof onMessage !== 'function') throw typeError('function', 'onMessage', onMessage)
  checkGuess(guess)
  checkPrefix(prefix)

  const resolve = resolverOf(aliases)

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

  const isSkipped = oneOf(skip, 'skip')
  const isNumbered =
    typeof showLineNumbers === 'boolean' ? () => showLineNumbers : oneOf(showLineNumbers, 'showLineNumbers')
  const inline = theme === undefined ? undefined : createInliner(checkThemes(theme, 'theme'))
  return {...switches, defaultLanguage, guess, highlighter, onMessage, prefix, resolve, isNumbered, isSkipped, inline}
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
