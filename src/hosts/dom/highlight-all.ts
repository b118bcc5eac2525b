import {parseFence} from '../../block/fence.ts'
import {warnerOf} from '../../block/highlight-block.ts'
import {isHighlightedByAnother} from '../../block/highlighted.ts'
import {fillInlineCode, readInlineCode} from '../../block/inline-code.ts'
import {codeOf} from '../../block/markup.ts'
import {type BlockOptions, type Settings, settingsOf} from '../../block/options.ts'
import {createPage} from '../../block/page.ts'
import {type Block, planBlock} from '../../block/plan.ts'
import {type Growth, planSteadily} from '../../block/steady.ts'
import {unlessTooLong} from '../../block/too-long.ts'
import type {Shown} from '../../detect/sure-guess.ts'
import {searchOf} from '../../highlighter/lazy/rounds.ts'
import {isKnown, wantedFor, withLanguages} from '../../highlighter/lazy/whole.ts'
import {refractor} from '../../highlighter/shared.ts'
import {addButtons} from './copy-buttons.ts'
import {draw, isDrawn, undoable} from './draw.ts'
import {codesIn, languageOf, preOf} from './find.ts'
import {fromDom, setProperties, toDom} from './nodes.ts'

interface Place {
  root: ParentNode
  growth: Growth
}

/** A page may make new elements for each chunk, so a growing block is known by its root, and by its place in that. */
const growthsByRoot = new WeakMap<ParentNode, Growth[]>()

/** The blocks whose colours may not last: they are a guess's, or lack an embedded language that is on its way. */
const drafts = new WeakMap<Element, {undo(): void; isPartial: boolean}>()

const ignore = () => {}

/**
 * Highlights each `pre > code.language-*` in place, and imports just the languages that these need. What needs no import
 * is done before it returns. If an import fails, the other blocks are still done, and then it rejects. With `guess`, it
 * also takes blocks that name no language.
 *
 * @example await highlightAll(document.querySelector('main'), {annotations: true, copyButton: true})
 */
export async function highlightAll(
  root: ParentNode = document,
  options?: Readonly<BlockOptions> | null
): Promise<void> {
  const settings = settingsOf(options ?? {})
  const {copyButton, inlineCode, prefix} = settings
  const codes = codesIn(root)
  const before = growthsByRoot.get(root)
  const growths = codes.map((_, index) => before?.[index] ?? {})
  growthsByRoot.set(root, growths)

  const tasks = codes.map((code, index) => {
    if (preOf(code)) return highlightBlock(code, {root, growth: growths[index]}, settings)
    return inlineCode && !code.closest('pre') ? highlightInline(code, settings) : undefined
  })
  // What a button copies depends on the tokens, so it waits for them, unless the last render may have shown it.
  if (copyButton) addButtons(root, before ? codes : codes.filter((code) => isDrawn(code, prefix)), prefix)
  const results = await Promise.allSettled(tasks)
  if (copyButton) addButtons(root, codesIn(root), prefix)
  for (const result of results) if (result.status === 'rejected') throw result.reason
}

/** `loaded` is the language and the text for which all has just been imported. */
async function highlightBlock(code: HTMLElement, place: Place, settings: Settings, loaded?: string): Promise<void> {
  const pre = preOf(code)
  if (!pre || (isDrawn(code, settings.prefix) && !drafts.get(code)?.isPartial)) return
  undoDraft(code)

  async function again(loaded?: string): Promise<void> {
    // A later render may have dropped the element.
    if (!code.isConnected && !place.root.contains(code)) return
    undoDraft(code)
    await highlightBlock(code, place, settings, loaded)
  }

  const block = readBlock(pre, code, settings)
  const text = codeOf(block.code)
  const isGuessed = Boolean(settings.guess) && !block.fence.language
  // Drawing changes `block`, and a guess is made once more after that.
  const written = isGuessed ? readBlock(pre, code, settings) : block
  const has = settings.highlighter === refractor ? isKnown : undefined
  const planOf = (shown?: Shown) => planBlock({...written, shown}, settings, has)
  // Nobody waits for that last guess, so if its language fails to load, the block just stays plain.
  const plan = isGuessed ? planSteadily(place.growth, text, planOf, () => again().catch(ignore)) : planOf()
  if (!plan.chosen || settings.isSkipped(plan.chosen)) return

  const name = settings.resolve(plan.language)
  const wanted = `${name} ${text}`
  // Until a fence has code, its first line may still be arriving.
  const isBlank = !/\S/.test(text)
  const mayLoad = !isBlank && loaded !== wanted && !isHighlightedByAnother(block.pre, block.code)
  const loading = mayLoad && loadMissing(text, name, settings)
  if (isBlank || loading) block.warner = () => ignore

  const drawNow = () => draw(pre, code, block, plan, settings)
  // While only an embedded language is missing, the rest is coloured.
  const isDraft = (loading ? settings.highlighter.registered(name) : isGuessed) && !code.querySelector(':not(br)')
  if (isDraft) drafts.set(code, {undo: undoable(pre, code, settings.prefix, drawNow), isPartial: Boolean(loading)})
  else if (!loading) drawNow()
  if (loading) await loading.then(() => again(wanted))
}

function undoDraft(code: Element): void {
  drafts.get(code)?.undo()
  drafts.delete(code)
}

function readBlock(pre: HTMLElement, code: HTMLElement, settings: Settings): Block {
  const fence = parseFence(languageOf(code), code.getAttribute('data-meta') ?? pre.getAttribute('data-meta') ?? '')
  const tree = fromDom(code)
  // Each block's tree is dropped once it is in the DOM, so each has a budget of its own.
  return {pre: fromDom(pre, [tree]), code: tree, fence, page: createPage(settings), warner: warnerOf(settings)}
}

async function highlightInline(code: HTMLElement, settings: Settings): Promise<void> {
  const inline = readInlineCode(fromDom(code), settings)
  const loading = inline?.language && loadMissing(inline.value, settings.resolve(inline.language), settings)
  if (loading) await loading
  const tree = fromDom(code)
  if (!fillInlineCode(tree, settings, createPage(settings), warnerOf(settings))) return
  setProperties(code, tree.properties)
  code.replaceChildren(toDom(tree.children, code.ownerDocument))
}

/** Gives nothing if there is nothing to wait for. An unknown language and a long text are for the block to report. */
function loadMissing(text: string, name: string, {highlighter}: Settings): Promise<void> | undefined {
  if (highlighter !== refractor) return undefined
  const search = searchOf(text, wantedFor(name))
  const loading = withLanguages((miss) => unlessTooLong(ignore, () => search(miss)))
  return loading instanceof Promise ? loading : undefined
}
