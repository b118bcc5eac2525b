// What either component makes of its props, before it is React's elements.
import type {Element} from 'hast'
import {createElement as createReactElement, Fragment, type ReactElement, type ReactNode} from 'react'
import {createElement} from '../../block/elements.ts'
import {parseFence} from '../../block/fence.ts'
import {createBlock, elementsOf, warnerOf} from '../../block/highlight-block.ts'
import {type BlockMessage, type BlockOptions, optionNames, type Settings, settingsOf} from '../../block/options.ts'
import {type Block, type Plan, planBlock} from '../../block/plan.ts'
import type {Shown} from '../../detect/sure-guess.ts'
import {typeError} from '../../errors/type-error.ts'
import {createBudget} from '../../render/budget.ts'
import {writeElements} from '../../render/elements.ts'
import {blockLookOf, cssOf} from '../../themes/inline.ts'
import {renderElement, renderNodes} from './elements.ts'
import type {CodeProps, Props} from './props.ts'

export interface Draft {
  props: Props
  /** The language that the block should have, which may not be registered. It is empty for none. */
  wanted: string
  messages: BlockMessage[]
  /** A fence's elements. Other code has just `pre > code`. */
  elements?: Element[] | undefined
  /** What stands in the `code`, if that is rendered already. */
  content?: ReactNode
  isLoading?: boolean
}

/** A fence that is read and not yet filled. */
export interface OpenFence {
  props: Props
  block: Block
  settings: Settings
  messages: BlockMessage[]
}

export function readFence(given: CodeProps, props: Props): OpenFence {
  const {text, name, lines, limit} = props
  const meta = given.meta ?? ''
  if (typeof meta !== 'string') throw typeError('string', 'meta', meta)
  const options: Record<string, unknown> = {}
  for (const option of optionNames) options[option] = (given as BlockOptions)[option]
  const messages: BlockMessage[] = []
  const page = {budget: createBudget(limit), write: writeElements}
  const warner = warnerOf({onMessage: (message) => messages.push(message)})
  const block = createBlock(text, name, {...parseFence(name, meta), lines}, page, warner)
  return {props, block, settings: settingsOf(options), messages}
}

/** With `load`, a guess may be any language. */
export function planFence({props, block, settings}: OpenFence, shown?: Shown): Plan {
  return planBlock({...block, shown}, settings, props.load && !block.fence.language ? () => true : undefined)
}

/** `filled` is the plan to follow for now, where that is not the one that is wanted. */
export function draftFence({props, block, settings, messages}: OpenFence, plan: Plan, filled = plan): Draft {
  const wanted = settings.isSkipped(plan.chosen) ? '' : settings.resolve(plan.language)
  return {props, wanted, messages, elements: elementsOf(block, settings, filled)}
}

export function renderDraft(draft: Draft): ReactElement {
  if (draft.elements) return createReactElement(Fragment, null, renderNodes(draft.elements, draft))
  const {name, language, palette} = draft.props
  // Both elements name the language, since Prism's themes style both by that class.
  const className = [`language-${name || 'plain'}`]
  const properties = palette
    ? {className, tabIndex: 0, style: cssOf(blockLookOf(palette, language))}
    : {className, tabIndex: 0}
  const code = renderElement(createElement('code', {className}, ''), undefined, draft.content, draft)
  return renderElement(createElement('pre', properties, ''), undefined, code, draft)
}
