import {fillBlock} from '../../block/block.ts'
import {parseFence} from '../../block/fence.ts'
import {warnerOf} from '../../block/highlight-block.ts'
import {isHighlightedByAnother, isHighlightedByUs} from '../../block/highlighted.ts'
import {fillInlineCode, readInlineCode} from '../../block/inline-code.ts'
import {codeOf} from '../../block/markup.ts'
import {type BlockOptions, type Settings, settingsOf} from '../../block/options.ts'
import {createPage} from '../../block/page.ts'
import {type Block, planBlock} from '../../block/plan.ts'
import {isKnown, loadForText} from '../../highlighter/lazy/whole.ts'
import {refractor} from '../../highlighter/shared.ts'
import {addCopyButtons} from './copy-buttons.ts'
import {codesIn, languageOf, preOf} from './find.ts'
import {fromDom, makeReachable, setProperties, toDom, toElement} from './nodes.ts'

/**
 * Highlights each `pre > code.language-*` in place, and imports just the languages that these need. If an import fails,
 * the other blocks are still done, and then it rejects. With `guess`, it also takes blocks that name no language.
 *
 * @example await highlightAll(document.querySelector('main'), {annotations: true, copyButton: true})
 */
export async function highlightAll(
  root: ParentNode = document,
  options?: Readonly<BlockOptions> | null
): Promise<void> {
  const settings = settingsOf(options ?? {})
  const results = await Promise.allSettled(
    codesIn(root).map((code) => {
      const pre = preOf(code)
      if (pre) return highlightBlock(pre, code, settings)
      return settings.inlineCode && !code.closest('pre') ? highlightInline(code, settings) : undefined
    })
  )
  if (settings.copyButton) addCopyButtons(root)
  for (const result of results) if (result.status === 'rejected') throw result.reason
}

async function highlightBlock(pre: HTMLElement, code: HTMLElement, settings: Settings): Promise<void> {
  const fence = parseFence(languageOf(code), code.dataset.meta ?? pre.dataset.meta ?? '')
  const read = (): Block => {
    const tree = fromDom(code)
    // Each block's tree is dropped once it is in the DOM, so each has a budget of its own.
    return {pre: fromDom(pre, [tree]), code: tree, fence, page: createPage(settings), warner: warnerOf(settings)}
  }
  const written = read()
  const plan = planBlock(written, settings, settings.highlighter === refractor ? isKnown : undefined)
  if (!plan.chosen || settings.isSkipped(plan.chosen) || isHighlightedByUs(written.code, settings.prefix)) return
  if (!isHighlightedByAnother(written.pre, written.code)) {
    await loadLanguage(codeOf(written.code), settings.resolve(plan.language), settings)
  }

  // The page, or another call, may have changed the block meanwhile.
  const block = read()
  const wasOurs = code.classList.contains(`${settings.prefix}code-highlight`)
  const frame = fillBlock(block, settings, plan)
  if (!frame) return
  setProperties(pre, block.pre.properties)
  setProperties(code, block.code.properties)
  makeReachable(pre)
  code.replaceChildren(toDom(block.code.children, code.ownerDocument))
  for (const [part, side, neighbor] of [
    [frame.title, 'before', pre.previousElementSibling],
    [frame.caption, 'after', pre.nextElementSibling]
  ] as const) {
    if (!part) continue
    const element = toElement(part, pre.ownerDocument)
    // A block whose text has changed still has its old title and caption.
    if (wasOurs && neighbor?.classList.contains(element.className)) neighbor.remove()
    pre[side](element)
  }
}

async function highlightInline(code: HTMLElement, settings: Settings): Promise<void> {
  const inline = readInlineCode(fromDom(code), settings)
  if (inline?.language) await loadLanguage(inline.value, settings.resolve(inline.language), settings)
  const tree = fromDom(code)
  if (!fillInlineCode(tree, settings, createPage(settings), warnerOf(settings))) return
  setProperties(code, tree.properties)
  code.replaceChildren(toDom(tree.children, code.ownerDocument))
}

/** An unknown language and a text that is too long are for the block to report. */
async function loadLanguage(text: string, name: string, {highlighter}: Settings): Promise<void> {
  const known = [name, name.replace(/^diff-.*/s, 'diff')].find(isKnown)
  try {
    if (known && highlighter === refractor) await loadForText(text, known)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
  }
}
