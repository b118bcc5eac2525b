import type {Element, ElementContent} from 'hast'
import {readAnsi} from './ansi.ts'
import {addClass, codeOf} from './elements.ts'
import {isTerminalOutput, registeredName} from './lines.ts'
import type {Warn} from './meta.ts'
import type {Settings} from './options.ts'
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
export function fillInlineCode(code: Element, settings: Settings, warn: Warn): boolean {
  const inline = readInlineCode(code, settings)
  if (!inline) return false
  const {value, language} = inline
  if (!language) {
    code.children = [{type: 'text', value}]
    return true
  }
  const children = nodesOf(value, settings.resolve(language), settings, warn)
  if (!children) return false
  code.children = children
  addClass(code, `language-${language}`)
  addClass(code, `${settings.prefix}code-highlight`)
  settings.inline?.(code, language)
  return true
}

function nodesOf(value: string, language: string, settings: Settings, warn: Warn): ElementContent[] | undefined {
  const {highlighter, prefix} = settings
  if (isTerminalOutput(language, settings)) return readAnsi(value, prefix)
  const name = registeredName(language, settings, warn)
  return name ? unlessTooLong(() => highlighter.highlight(value, name).children as ElementContent[], warn) : undefined
}
