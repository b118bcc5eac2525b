import type {Element} from 'hast'
import {limitsOf} from '../highlighter/outputs.ts'
import {checkLength} from '../highlighter/pipeline.ts'
import {paint} from '../themes/inline.ts'
import {readingOf, writeCode} from './content.ts'
import {addClass} from './elements.ts'
import {codeOf, readMarkup} from './markup.ts'
import type {Warner} from './meta.ts'
import type {Settings} from './options.ts'
import type {Page} from './page.ts'
import {unlessTooLong} from './too-long.ts'

interface InlineCode {
  value: string
  /** It has none if its suffix is escaped, and so is a part of the value. */
  language?: string
}

/** Parts `let a{:js}` into its code and its language. It gives nothing for code that is to be left alone. */
export function readInlineCode(code: Element, {isSkipped}: Settings): InlineCode | undefined {
  const text = codeOf(code)
  const [suffix, backslash, language] = /(\\?)\{:([\w#+.-]+)\}$/.exec(text) ?? []
  if (!suffix || suffix === text || isSkipped(language)) return undefined
  const value = text.slice(0, -suffix.length)
  return backslash ? {value: value + suffix.slice(1)} : {value, language}
}

/** Highlights a `code` in running text, in place, if it ends as `let a{:js}` does. It says whether that changed it. */
export function fillInlineCode(code: Element, settings: Settings, page: Page, warner: Warner): boolean {
  const {value, language = ''} = readInlineCode(code, settings) ?? {}
  if (value === undefined) return false
  const warn = warner(settings.resolve(language))
  const reading = readingOf(language, settings, warn)
  if (language && !reading.language && !reading.isTerminal) return false
  const children = unlessTooLong(warn, () => {
    checkLength(value, limitsOf(settings.highlighter))
    return writeCode({...readMarkup(code), text: value}, undefined, reading, settings, page, (tokens) => [tokens, []])
  })
  if (!children) return false
  code.children = children
  if (!language) return true
  addClass(code, `language-${language}`)
  addClass(code, `${settings.prefix}code-highlight`)
  if (settings.palette) paint([code], settings.palette, language)
  return true
}
