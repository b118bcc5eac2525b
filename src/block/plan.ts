// What a block asks for, which is known before its language is loaded.
import type {Element} from 'hast'
import {type Shown, sureGuess} from '../detect/sure-guess.ts'
import {classesOf} from '../render/tokens/kinds.ts'
import type {makeContent} from './content.ts'
import {type Fence, isName, withInnerLanguage} from './fence.ts'
import {type Globs, languageOfPath} from './file-name.ts'
import {codeOf} from './markup.ts'
import {type Meta, parseMeta, type Warn, type Warner} from './meta.ts'
import type {Settings} from './options.ts'
import type {Page} from './page.ts'

export interface Block {
  pre: Element
  /** For a `pre` that has none, a new one with the same children. It goes in only if the code gets highlighted. */
  code: Element
  fence: Fence
  page: Page
  warner: Warner
  /** For a block that may be growing, what was guessed for it last: see `sureGuess`. */
  shown?: Shown | undefined
  /** For a host that keeps the lines of a growing block. */
  makeContent?: typeof makeContent
}

export interface Plan {
  /** The fence's language, or else the guess, or else the default. It is empty for none. */
  chosen: string
  /** The same, but `diff-js` for `diff lang="js"`. */
  language: string
  /** The file that the fence names in place of a language. */
  file: string | undefined
  meta: Meta
  /** The meta's messages, which a block that is left alone does not give. */
  faults: Parameters<Warn>[]
}

/** What a plan reads of a block. */
type Written = Omit<Block, 'page' | 'warner'>

/** A host that loads more languages than are registered tells which by `has`, and may give their files' names. */
export function planBlock(
  block: Written,
  settings: Settings,
  has = settings.highlighter.registered,
  files?: Globs
): Plan {
  const named = block.fence.language
  const ofFile =
    isName(named) || settings.isSkipped(named)
      ? undefined
      : languageOfPath(named, (name) => has(settings.resolve(name)), settings.highlighter.languages, files)
  const chosen = ofFile || named || guessedName(block, settings, has) || settings.defaultLanguage
  const faults: Plan['faults'] = []
  const meta = parseMeta(block.fence.meta, settings.annotations, (...fault) => faults.push(fault))
  return {chosen, language: withInnerLanguage(chosen, meta.lang), file: ofFile && named, meta, faults}
}

/** The classes with which pages for other highlighters turn colours off, or name a language. */
const decidedClass = /^(?:no-?highlight|plain(?:text)?|te?xt|lang-.+)$/i

function guessedName(
  {pre, code, shown}: Written,
  settings: Settings,
  has: (name: string) => boolean
): string | undefined {
  const {guess, isSkipped, resolve} = settings
  if (!guess || [...classesOf(pre), ...classesOf(code)].some((name) => decidedClass.test(name))) return undefined
  // An author who marks a bare block up has given it the look that it should have.
  if (code.children.some((child) => child.type === 'element' && child.tagName !== 'br')) return undefined
  const name = sureGuess(guess, codeOf(code), {shown, has: (each) => isSkipped(each) || has(resolve(each))})
  // A skipped language is for another plugin, which must not get a block that nobody meant for it.
  return name && !isSkipped(name) ? name : undefined
}
