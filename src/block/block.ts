import type {Element} from 'hast'
import {classesOf} from '../render/tokens/types.ts'
import {addClass, createCopyButton, createElement} from './elements.ts'
import {isLanguageClass} from './fence.ts'
import {isHighlightedByAnother, isHighlightedByUs} from './highlighted.ts'
import {makeLines} from './lines.ts'
import type {Settings} from './options.ts'
import {type Block, planBlock} from './plan.ts'

/** What stands around a block's `pre`. */
export interface Frame {
  title?: Element | undefined
  caption?: Element | undefined
}

/** Highlights a block in place. It gives nothing if it leaves the block alone. */
export function fillBlock(block: Block, settings: Settings, plan = planBlock(block, settings)): Frame | undefined {
  const {pre, code, fence, warn} = block
  const {chosen, language, meta, faults} = plan
  const {prefix} = settings
  if (settings.isSkipped(chosen) || isHighlightedByUs(code, prefix)) return undefined
  if (isHighlightedByAnother(pre, code)) {
    warn('already-highlighted', 'Left a block that another highlighter has done: turn that one off to use hastlight')
    return undefined
  }

  for (const fault of faults) warn(...fault)
  const {title = fence.title, caption} = meta
  meta.lineNumbers ??= fence.lines?.lineNumbers ?? settings.isNumbered(chosen)
  if (fence.lines) {
    meta.markedLines = meta.markedLines.concat(fence.lines.markedLines ?? [])
    meta.markedWords = meta.markedWords.concat(fence.lines.markedWords ?? [])
  }
  const {lines, isHighlighted, isAnnotated} = makeLines(code, settings.resolve(language), meta, settings, warn)
  if (!pre.children.includes(code)) {
    if (!isHighlighted) return undefined
    pre.children = [code]
  }
  code.children = lines

  const others = classesOf(code).filter((each) => !isLanguageClass(each))
  code.properties.className = language ? [`language-${language}`, ...others] : others
  addClass(code, `${prefix}code-highlight`)
  if (isHighlighted) addClass(pre, `language-${language.toLowerCase().replace(/^diff-/, '')}`)
  if (isAnnotated && lines.some((line) => classesOf(line).includes(`${prefix}focused`)))
    addClass(pre, `${prefix}has-focused`)
  if (meta.wraps) addClass(pre, `${prefix}wrap`)
  // A block that scrolls must be reachable by keyboard. A plain one keeps the attributes that its users know.
  if (isAnnotated || caption || settings.copyButton || language === 'ansi') pre.properties.tabIndex ??= 0
  settings.inline?.(pre, language)

  const text = (name: string, value?: string) =>
    value ? createElement('div', {className: [prefix + name]}, value) : undefined
  return {title: text('rehype-code-title', title), caption: text('rehype-code-caption', caption)}
}

/** All that is to stand in the place of a `pre`, given the frames of the code in it that was highlighted. */
export function withFrames(pre: Element, frames: readonly Frame[], {copyButton, prefix}: Settings): Element[] {
  const elements = [...frames.flatMap(({title}) => title ?? []), pre, ...frames.flatMap(({caption}) => caption ?? [])]
  if (!copyButton || frames.length === 0) return elements
  return [createElement('div', {className: [`${prefix}code-block`]}, [...elements, createCopyButton(prefix)])]
}
