// What a reader wants of a block: the code as it stands after any change, or the commands of a session.

import {isDiffName} from '../../block/fence.ts'
import {codeOf} from '../../block/markup.ts'
import {languageOf, prefixBefore} from './find.ts'
import {fromDom} from './nodes.ts'

/** Only a highlighted block has elements for its lines. */
interface Line {
  text: string
  element?: Element
}

const sessions = /^(?:console|(?:ba)?sh-session|shell-?session)$/i
const shells = /^(?:(?:ba|fi|k|z)?sh|shell(?:-?script)?|terminal)$/i

/** There is no line break at the end, which would make a terminal run the last command at once. */
export function copiedText(code: Element): string {
  const language = languageOf(code)
  const lines = linesOf(code)
  if (isDiffName(language)) return newSideOf(lines).join('\n')
  const kept = lines.filter(({element}) => !hasClass(element, 'deleted'))
  const texts = kept.map(({text}) => text)
  if (kept.some((line) => promptOf(line))) return commandsByTokens(kept, sessions.test(language)).join('\n')
  return (shells.test(language) || sessions.test(language) ? commandsByText(texts) : texts).join('\n')
}

const hasClass = (element: Element | undefined, name: string): boolean => prefixBefore(name, element) !== undefined
const textOf = (element: Element): string => codeOf(fromDom(element)).replace(/\r?\n$/, '')

function linesOf(code: Element): Line[] {
  const elements = [...code.children]
  if (elements.length > 0 && elements.every((element) => hasClass(element, 'code-line')))
    return elements.map((element) => ({text: textOf(element), element}))
  const texts = textOf(code).split(/\r?\n/)
  return texts.map((text) => ({text}))
}

function tokensOf({element}: Line, type = 'token'): Element[] {
  return [...(element?.querySelectorAll('span') ?? [])].filter((span) => {
    const prefix = prefixBefore('token', span)
    return prefix !== undefined && span.classList.contains(prefix + type)
  })
}

/** The last part of a line's prompt. */
const promptOf = (line: Line): Element | undefined => tokensOf(line, 'prompt').at(-1)

/** Where output is plain text, a line with tokens and no prompt goes on with a command. */
function commandsByTokens(lines: Line[], hasPlainOutput: boolean): string[] {
  return lines.flatMap((line) => {
    const prompt = promptOf(line)
    if (!prompt) return hasPlainOutput && tokensOf(line).length > 0 ? line.text : []
    const before = prompt.ownerDocument.createRange()
    before.setStart(line.element!, 0)
    before.setEndAfter(prompt)
    return line.text.slice(before.toString().length).replace(/^ /, '') || []
  })
}

/** A script is a session if its first command follows a `$ `. */
function commandsByText(lines: string[]): string[] {
  const prompt = /^\s*\$(?: |$)/
  if (!prompt.test(lines.find((line) => /^\s*[^\s#]/.test(line)) ?? '')) return lines
  let goesOn = false
  let heredocEnd: string | undefined
  return lines.flatMap((line) => {
    const isMore = goesOn || heredocEnd !== undefined
    if (!isMore && !prompt.test(line)) return []
    const text = line.replace(isMore ? /^>(?: |$)/ : prompt, '')
    goesOn = !heredocEnd && /(?:\\|\||&&)$/.test(text)
    if (!heredocEnd) heredocEnd = /(?<!<)<<-? ?["'\\]?([a-z_]\w*)/i.exec(text)?.[1]
    else if (text.trim() === heredocEnd) heredocEnd = undefined
    return isMore || text ? text : []
  })
}

/** A tool's diff has a column for signs. One that a person wrote may have none, or one with a space after it. */
function newSideOf(lines: Line[]): string[] {
  const isHeading = (line: Line) =>
    line.element ? tokensOf(line, 'coord').length > 0 : /^(?:@@|\+{3} |diff -|index \w+\.\.)/.test(line.text)
  const firstHunk = lines.findIndex(({text}) => text.startsWith('@@'))
  const body = lines.slice(firstHunk + 1).filter((line) => !isHeading(line))
  const texts = body
    .filter(({text, element}) => !/^(?:-|\\ )/.test(text) && !hasClass(element, 'deleted'))
    .map(({text}) => text)
  if (firstHunk >= 0) return texts.flatMap((text) => (/^[^+ ]/.test(text) ? [] : text.slice(1)))
  const allStart = (start: RegExp) => texts.every((text) => start.test(text))
  const isSpaced = allStart(/^(?:[+ ] |[+ ]?$)/) && texts.some((text) => /^. \S/.test(text))
  const sign = isSpaced ? /^[+ ] ?/ : allStart(/^(?:[+ ]|$)/) ? /^[+ ]/ : /^\+(?: (?! ))?/
  return texts.map((text) => text.replace(sign, ''))
}
