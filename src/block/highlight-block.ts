import type {Element, Root} from 'hast'
import {typeError} from '../errors/type-error.ts'
import {fillBlock, withFrames} from './block.ts'
import {createElement} from './elements.ts'
import {type Fence, parseFence, splitInfo} from './fence.ts'
import type {Warner} from './meta.ts'
import {type BlockOptions, type Settings, settingsOf} from './options.ts'
import {createPage, type Page} from './page.ts'
import type {Block, Plan} from './plan.ts'

/**
 * Makes the block that the rehype plugin makes of a fence: a `pre`, with its title, caption and button if it has them.
 * `info` is all that follows the fence's backticks.
 *
 * @example highlightBlock('let a\n', 'js {1} title="a.js"', {showLineNumbers: true})
 */
export function highlightBlock(code: string, info?: string | null, options?: Readonly<BlockOptions> | null): Root {
  if (typeof code !== 'string') throw typeError('string', 'code', code)
  if (typeof (info ?? '') !== 'string') throw typeError('string', 'info', info)
  const settings = settingsOf(options ?? {})
  const [first, meta] = splitInfo(info ?? '')
  const block = createBlock(code, first, parseFence(first, meta), createPage(settings), warnerOf(settings))
  return {type: 'root', children: elementsOf(block, settings)}
}

/** For a host that has the code as text. `first` is the fence's first word as written, which a skipped block keeps. */
export function createBlock(text: string, first: string, fence: Fence, page: Page, warner: Warner): Block {
  const code = createElement('code', first ? {className: [`language-${first}`]} : {}, text)
  return {pre: createElement('pre', {}, [code]), code, fence, page, warner}
}

/** Gives nothing but the untouched `pre` for a language that is skipped. */
export function elementsOf(block: Block, settings: Settings, plan?: Plan): Element[] {
  const frame = fillBlock(block, settings, plan)
  return withFrames(block.pre, frame ? [frame] : [], settings)
}

/** Sends messages to the option `onMessage`. A host that knows on which line the fence opens gives that. */
export function warnerOf({onMessage}: Pick<Settings, 'onMessage'>, fenceLine = 0): Warner {
  return (language) => (ruleId, reason, line) => onMessage?.({ruleId, reason, language, line: fenceLine + (line ?? 0)})
}
