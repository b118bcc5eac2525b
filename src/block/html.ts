// Blocks for the hosts that take HTML, byte for byte as remark and rehype would give them.
import type {Properties} from 'hast'
import {CHARACTER_BYTES, checkBudget, createBudget, spend, treeSize} from '../render/budget.ts'
import type {ContentWriter} from '../render/elements.ts'
import {rawNode, serialize, serializeTokens} from '../render/serialize.ts'
import {withBudget} from '../render/tokens/list.ts'
import {createElement} from './elements.ts'
import {isName, parseFence, splitInfo} from './fence.ts'
import {createBlock, elementsOf, warnerOf} from './highlight-block.ts'
import {fillInlineCode} from './inline-code.ts'
import type {Settings} from './options.ts'
import {createPage, type Page} from './page.ts'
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
  /** What other plugins have put on the host's own block. */
  attributes?: {pre: Properties; code: Properties} | undefined
  /** What the host and its other plugins make of the block. */
  renderByHost: () => string
}

/** A block is too large just where its tree would be, so that every host gives the same. */
const writeRaw: ContentWriter = (tokens, table, styles) => {
  const size = treeSize(tokens)
  checkBudget(tokens.budget, size)
  const html = serializeTokens(withBudget(tokens, createBudget(tokens.budget.limit)), table, styles)
  spend(tokens.budget, Math.max(size, html.length * CHARACTER_BYTES))
  return [rawNode(html)]
}

/** Makes a function that gives the page of a document, by any object that a host has one of for each. */
export function createHtmlPages(settings: Settings): (document: object) => Page {
  const pages = new WeakMap<object, Page>()
  return (document) =>
    pages.get(document) ?? (pages.set(document, createPage(settings, writeRaw)).get(document) as Page)
}

/** Ends in a newline, as the hosts' own blocks do. */
export function fenceToHtml(
  {text, info, line, attributes, decodeName, renderByHost}: HostBlock,
  settings: Settings,
  page: Page
): string {
  // remark takes a lone blank line for no code, and ends all other code in a newline.
  const code = text === '' || text === '\n' ? '' : text.endsWith('\n') ? text : `${text}\n`
  const [first, meta] = isName(info) ? [info, ''] : readInfo(info, decodeName)
  const block = createBlock(code, first, parseFence(first, meta), page, warnerOf(settings, line))
  if (attributes) for (const part of ['pre', 'code'] as const) Object.assign(block[part].properties, attributes[part])
  const plan = planBlock(block, settings)
  const html = `${serialize(elementsOf(block, settings, plan))}\n`
  if (!settings.isSkipped(plan.chosen)) return html
  // A skipped block is another plugin's if one takes it, and otherwise differs from rehype's only in its escapes.
  const other = renderByHost()
  return /^<pre><code(?: class="language-[^"]*")?>[^<]*<\/code><\/pre>\n$/.test(other) ? html : other
}

/** Gives nothing for code that names no language, which is the host's to render. */
export function inlineCodeToHtml(text: string, settings: Settings, page: Page, line?: number): string | undefined {
  const code = createElement('code', {}, text)
  return fillInlineCode(code, settings, page, warnerOf(settings, line)) ? serialize([code]) : undefined
}

function readInfo(info: string, decodeName: HostBlock['decodeName']): [first: string, meta: string] {
  const [word, meta] = splitInfo(info).map((part) => decode(part, decodeName))
  return [word.split(/\s/, 1)[0], meta]
}

/** Reads CommonMark's backslash escapes and character references. */
function decode(text: string, decodeName: HostBlock['decodeName']): string {
  return text.replace(/\\([!-/:-@[-`{-~])|&(?:#(\d{1,7}|x[\da-f]{1,6})|[a-z\d]{1,31});/gi, (all, escaped, number) => {
    if (!number) return escaped ?? decodeName(all)
    const character = String.fromCodePoint(Math.min(Number(`0${number}`), 0x10ffff))
    return /(?![\t\n\f\r])[\p{Cc}\p{Cs}\p{NChar}]/u.test(character) ? '\uFFFD' : character
  })
}
