// `Code` as the block of a fence.
import type {ElementContent} from 'hast'
import {createElement, Fragment, type ReactElement, type ReactNode} from 'react'
import {parseFence} from '../../block/fence.ts'
import {createBlock, elementsOf, warnerOf} from '../../block/highlight-block.ts'
import {attributeNames} from '../../block/html.ts'
import {type BlockOptions, settingsOf} from '../../block/options.ts'
import {typeError} from '../../errors/type-error.ts'
import type {Block, PreProps, TextProps} from './props.ts'
import {styleOf} from './theme.ts'

export interface FenceProps extends Omit<BlockOptions, 'inlineCode' | keyof TextProps> {
  /** What follows the language on a fence's first line, such as `{1} title="a.js"`. */
  meta?: string | null | undefined
}

export function splitProps(props: TextProps & FenceProps): [FenceProps, TextProps] {
  const {meta, aliases, annotations, copyButton, defaultLanguage, guess, ...rest} = props
  const {ignoreMissing, onMessage, showLineNumbers, skip, ...others} = rest
  const fence = {meta, aliases, annotations, copyButton, defaultLanguage, guess}
  return [{...fence, ignoreMissing, onMessage, showLineNumbers, skip}, others]
}

export function renderFence(block: Block, language: string, {meta, ...options}: FenceProps): ReactElement {
  if (typeof (meta ?? '') !== 'string') throw typeError('string', 'meta', meta)
  const {text, highlighter, lines, theme, pre} = block
  const settings = settingsOf({...options, highlighter, prefix: lines.prefix, theme})
  // A blank in the name would begin another class.
  const first = language.replace(/\s+/g, '-')
  const fence = {...parseFence(first, meta ?? ''), lines}
  const elements = elementsOf(createBlock(text, first, fence, warnerOf(settings)), settings)
  return createElement(Fragment, null, render(elements, pre))
}

function render(nodes: readonly ElementContent[], pre: PreProps): ReactNode {
  if (nodes.length === 1 && nodes[0].type === 'text') return nodes[0].value
  return nodes.map((node, index) => {
    if (node.type !== 'element') return node.value
    const {tagName} = node
    const props: Record<string, unknown> = {}
    for (const [name, value] of Object.entries(node.properties)) {
      // React takes hast's names, other than those with a hyphen in HTML.
      props[attributeNames[name]?.includes('-') ? attributeNames[name] : name] =
        name === 'style' ? styleOf(node) : Array.isArray(value) ? value.join(' ') : value
    }
    // The `pre` keeps its DOM node when a title comes or goes.
    const [own, key] = tagName === 'pre' ? [mergeProps(props, pre), tagName] : [props, index]
    return createElement(tagName, {...own, key}, render(node.children, pre))
  })
}

function mergeProps(own: PreProps, given: PreProps): PreProps {
  const className = [own.className, given.className].filter(Boolean).join(' ') || undefined
  return {...own, ...given, className, style: {...own.style, ...given.style}, tabIndex: given.tabIndex ?? own.tabIndex}
}
