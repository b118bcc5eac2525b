import type {Element} from 'hast'
import {classesOf} from '../render/tokens/kinds.ts'
import {paint} from '../themes/inline.ts'
import {makeContent} from './content.ts'
import {addClass, createCopyButton, createElement} from './elements.ts'
import {isLanguageClass} from './fence.ts'
import {isHighlightedByAnother, isHighlightedByUs} from './highlighted.ts'
import type {Warn} from './meta.ts'
import type {Settings} from './options.ts'
import {type Block, planBlock} from './plan.ts'

/** What stands around a block's `pre`. */
export interface Frame {
  title?: Element | undefined
  caption?: Element | undefined
}

/** A block can have millions of faults, and a host keeps a kilobyte for each that it is told of. */
const MAX_MESSAGES = 100

/** Highlights a block in place. It gives nothing if it leaves the block alone. */
export function fillBlock(block: Block, settings: Settings, plan = planBlock(block, settings)): Frame | undefined {
  const {pre, code, fence} = block
  const {chosen, language, meta, faults} = plan
  const warn = atMost(MAX_MESSAGES, block.warner(settings.resolve(language)))
  const {prefix} = settings
  if (settings.isSkipped(chosen) || isHighlightedByUs(code, prefix)) return undefined
  if (isHighlightedByAnother(pre, code)) {
    warn('already-highlighted', 'Left a block that another highlighter has done: turn that one off to use hastlight')
    return undefined
  }

  for (const fault of faults) warn(...fault)
  const {title = fence.title || plan.file, caption} = meta
  meta.lineNumbers ??= fence.lines?.lineNumbers ?? settings.isNumbered(chosen)
  if (fence.lines) {
    meta.markedLines = meta.markedLines.concat(fence.lines.markedLines ?? [])
    meta.markedWords = meta.markedWords.concat(fence.lines.markedWords ?? [])
  }
  const make = block.makeContent ?? makeContent
  const {children, isHighlighted, hasFocus} = make(code, language, meta, settings, block.page, warn)
  if (!pre.children.includes(code)) {
    if (!isHighlighted) return undefined
    pre.children = [code]
  }
  code.children = children

  const className = language ? [`language-${language}`] : []
  const ours = `${prefix}code-highlight`
  for (const name of classesOf(code)) if (!isLanguageClass(name) && name !== ours) className.push(name)
  className.push(ours)
  code.properties.className = className
  const name = language.toLowerCase()
  if (isHighlighted) addClass(pre, `language-${name.startsWith('diff-') ? name.slice('diff-'.length) : name}`)
  if (hasFocus) addClass(pre, `${prefix}has-focused`)
  if (meta.wraps) addClass(pre, `${prefix}wrap`)
  // A block that scrolls must be reachable by keyboard.
  pre.properties.tabIndex ??= 0
  if (settings.palette) paint([pre, code], settings.palette, language)

  const text = (name: string, value?: string) =>
    value
      ? createElement('div', {className: [prefix + name], ...(settings.palette && {dir: 'auto'})}, value)
      : undefined
  return {title: text('rehype-code-title', title), caption: text('rehype-code-caption', caption)}
}

function atMost(count: number, warn: Warn): Warn {
  let left = count
  return (ruleId, reason, line) => {
    if (left-- > 0 || ruleId === 'too-long') warn(ruleId, reason, line)
  }
}

/** All that is to stand in the place of a `pre`, given the frames of the code in it that was highlighted. */
export function withFrames(pre: Element, frames: readonly Frame[], {copyButton, prefix}: Settings): Element[] {
  const elements: Element[] = []
  for (const {title} of frames) if (title) elements.push(title)
  elements.push(pre)
  for (const {caption} of frames) if (caption) elements.push(caption)
  if (!copyButton || frames.length === 0) return elements
  return [createElement('div', {className: [`${prefix}code-block`]}, [...elements, createCopyButton(prefix)])]
}
