// Blocks for the hosts that take HTML, byte for byte as remark and rehype would give them.
import type {Element, ElementContent} from 'hast'
import {escapeAttribute, escapeText} from '../render/escape.ts'
import {createElement} from './elements.ts'
import {parseFence, splitInfo} from './fence.ts'
import {createBlock, elementsOf, warnerOf} from './highlight-block.ts'
import {fillInlineCode} from './inline-code.ts'
import type {Settings} from './options.ts'
import {planBlock} from './plan.ts'

export interface HostBlock {
  /** The code, with or without its final newline. */
  text: string
  /** All that follows the fence's backticks, with its escapes and character references as written. */
  info: string
  /** The line on which the block opens, if the host knows it. */
  line?: number | undefined
  /** Decodes a reference such as `&amp;`, or gives it back. */
  decodeName: (reference: string) => string
  /** What the host and its other plugins make of the block. */
  renderByHost: () => string
}

/** The attributes that a block has under another name in hast. */
export const attributeNames: Record<string, string> = {
  ariaLabel: 'aria-label',
  className: 'class',
  dataCharsId: 'data-chars-id',
  tabIndex: 'tabindex'
}

/** Ends in a newline, as the hosts' own blocks do. */
export function fenceToHtml({text, info, line, decodeName, renderByHost}: HostBlock, settings: Settings): string {
  // remark takes a lone blank line for no code, and ends all other code in a newline.
  const code = /^\n?$/.test(text) ? '' : text.endsWith('\n') ? text : `${text}\n`
  const [word, meta] = splitInfo(info).map((part) => decode(part, decodeName))
  const [first] = word.split(/\s/, 1)
  const block = createBlock(code, first, parseFence(first, meta), warnerOf(settings, line))
  const plan = planBlock(block, settings)
  const html = `${blockToHtml(elementsOf(block, settings, plan))}\n`
  if (!settings.isSkipped(plan.chosen)) return html
  // A skipped block is another plugin's if one takes it, and otherwise differs from rehype's only in its escapes.
  const other = renderByHost()
  return /^<pre><code(?: class="language-[^"]*")?>[^<]*<\/code><\/pre>\n$/.test(other) ? html : other
}

/** Gives nothing for code that names no language, which is the host's to render. */
export function inlineCodeToHtml(text: string, settings: Settings, line?: number): string | undefined {
  const code = createElement('code', {}, text)
  return fillInlineCode(code, settings, warnerOf(settings, line)) ? blockToHtml([code]) : undefined
}

/** Reads CommonMark's backslash escapes and character references. */
function decode(text: string, decodeName: HostBlock['decodeName']): string {
  return text.replace(/\\([!-/:-@[-`{-~])|&(?:#(\d{1,7}|x[\da-f]{1,6})|[a-z\d]{1,31});/gi, (all, escaped, number) => {
    if (!number) return escaped ?? decodeName(all)
    const character = String.fromCodePoint(Math.min(Number(`0${number}`), 0x10ffff))
    return /(?![\t\n\f\r])[\p{Cc}\p{Cs}\p{NChar}]/u.test(character) ? '\uFFFD' : character
  })
}

/** Writes a block of ours as rehype-stringify does. It is not for any other tree. */
export function blockToHtml(nodes: readonly ElementContent[]): string {
  let html = ''
  for (const node of nodes) {
    if (node.type === 'text') html += escapeText(node.value)
    else if (node.type === 'element')
      html += `<${node.tagName}${attributesOf(node)}>${blockToHtml(node.children)}</${node.tagName}>`
  }
  return html
}

function attributesOf({properties}: Element): string {
  let html = ''
  for (const [name, value] of Object.entries(properties)) {
    const text = Array.isArray(value) ? value.join(' ') : String(value)
    html += ` ${attributeNames[name] ?? name}="${escapeAttribute(text)}"`
  }
  return html
}
