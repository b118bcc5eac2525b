import type {Element, ElementContent} from 'hast'
import {readAnsi} from './ansi.ts'
import {addClass, codeOf} from './elements.ts'
import {isTerminalOutput, registeredName} from './lines.ts'
import type {Warn} from './meta.ts'
import type {Settings} from './options.ts'
import {unlessTooLong} from './too-long.ts'

/** Highlights a `code` in running text, in place, if it ends as `let a{:js}` does. It says whether that changed it. */
export function fillInlineCode(code: Element, settings: Settings, warn: Warn): boolean {
  const text = codeOf(code)
  const [suffix, backslash, language] = /(\\?)\{:([\w#+.-]+)\}$/.exec(text) ?? []
  if (!suffix || suffix === text || settings.isSkipped(language)) return false
  const value = text.slice(0, -suffix.length)
  if (backslash) {
    code.children = [{type: 'text', value: value + suffix.slice(1)}]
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
