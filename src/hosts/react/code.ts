import {createElement, Fragment, type ReactElement} from 'react'
import {parseFence} from '../../block/fence.ts'
import {createBlock, elementsOf, warnerOf} from '../../block/highlight-block.ts'
import {type BlockMessage, type BlockOptions, optionNames, settingsOf} from '../../block/options.ts'
import {unlessTooLong} from '../../block/too-long.ts'
import {typeError} from '../../errors/type-error.ts'
import {readTokens} from '../../highlighter/outputs.ts'
import {createBudget} from '../../render/budget.ts'
import {writeElements} from '../../render/elements.ts'
import {layOut, layoutOf} from '../../render/lines/layout.ts'
import {withBudget} from '../../render/tokens/list.ts'
import {renderNodes} from './elements.ts'
import {renderFrame} from './frame.ts'
import {type Props, readProps, type TextProps} from './props.ts'

interface FenceProps extends Omit<BlockOptions, 'inlineCode' | keyof TextProps> {
  /** What follows the language on a fence's first line, such as `{1} title="a.js"`. */
  meta?: string | null | undefined
}

export interface CodeProps extends TextProps, FenceProps {}

const fenceProps = [
  'meta',
  'aliases',
  'annotations',
  'copyButton',
  'defaultLanguage',
  'guess',
  'ignoreMissing',
  'showLineNumbers',
  'skip'
] as const satisfies (keyof FenceProps)[]

/**
 * A highlighted `pre > code`. It also works as a server component. With `meta` or an option of
 * the rehype plugin, it is the block that the plugin makes.
 *
 * @example <Code language="js" lineNumbers>{value}</Code>
 * @example <Code language="js" meta='{1} title="a.js"' copyButton>{value}</Code>
 */
export function Code(given: CodeProps): ReactElement {
  const props = readProps(given, fenceProps)
  if (given.onMessage || fenceProps.some((name) => given[name] !== undefined)) return renderFence(given, props)
  const {text, language, highlighter, lines, limit, paint} = props
  const hasLines = (lines.lineNumbers ?? lines.markedLines ?? lines.markedWords ?? lines.markedRanges) !== undefined
  const nodes = unlessTooLong(
    () => {},
    () =>
      readTokens(highlighter, text, language, (lent, table) => {
        const plain = withBudget(lent, createBudget(limit))
        const tokens = hasLines ? layOut(plain, layoutOf(lines)) : plain
        return writeElements(tokens, table, paint?.(tokens))
      })
  )
  return renderFrame({props, messages: []}, nodes ? renderNodes(nodes) : text)
}

function renderFence(given: CodeProps, props: Props): ReactElement {
  const {text, lines, limit} = props
  const {language, meta} = given
  if (typeof (meta ?? '') !== 'string') throw typeError('string', 'meta', meta)
  const options: Record<string, unknown> = {}
  for (const name of optionNames) options[name] = (given as BlockOptions)[name]
  const settings = settingsOf(options)
  const messages: BlockMessage[] = []
  // A blank in the name would begin another class.
  const first = (language ?? '').replace(/\s+/g, '-')
  const fence = {...parseFence(first, meta ?? ''), lines}
  const page = {budget: createBudget(limit), write: writeElements}
  const elements = elementsOf(
    createBlock(text, first, fence, page, warnerOf({onMessage: (message) => messages.push(message)})),
    settings
  )
  return createElement(Fragment, null, renderNodes(elements, {props, messages}))
}
