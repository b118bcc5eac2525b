import {createElement, type FunctionComponent, type ReactElement} from 'react'
import {unlessTooLong} from '../../block/too-long.ts'
import {readTokens} from '../../highlighter/outputs.ts'
import {createBudget} from '../../render/budget.ts'
import {writeElements} from '../../render/elements.ts'
import {layOut, layoutOf} from '../../render/lines/layout.ts'
import {withBudget} from '../../render/tokens/list.ts'
import {type Draft, draftFence, planFence, readFence, renderDraft} from './draft.ts'
import {renderNodes} from './elements.ts'
import {hasHooks, useIsInPage} from './host.ts'
import {loadDraft, useLoading, withLoaded} from './loading.ts'
import {type CodeProps, readProps} from './props.ts'

/**
 * A highlighted `pre > code`. It also works as a server component. With `meta` or an option of
 * the rehype plugin, it is the block that the plugin makes.
 *
 * @example <Code language="js" lineNumbers>{value}</Code>
 * @example <Code language="js" meta='{1} title="a.js"' copyButton>{value}</Code>
 */
export function Code(given: CodeProps): ReactElement {
  if (given.load === undefined) return renderDraft(draftOf(given))
  return createElement(hasHooks ? LoadingCode : (AwaitingCode as FunctionComponent<CodeProps>), given)
}

function LoadingCode(given: CodeProps): ReactElement {
  const draft = draftOf(given)
  return renderDraft(useIsInPage() ? useLoading(draft, true) : withLoaded(draft))
}

/** A server component is rendered only once, but it may wait. */
async function AwaitingCode(given: CodeProps): Promise<ReactElement> {
  const loaded = await loadDraft(draftOf(given))
  return renderDraft(withLoaded(draftOf(given), loaded))
}

function draftOf(given: CodeProps): Draft {
  const props = readProps(given)
  if (props.isFence) {
    const fence = readFence(given, props)
    return draftFence(fence, planFence(fence))
  }
  const {text, name, language, highlighter, lines, limit, paint} = props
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
  return {props, wanted: name, messages: [], content: nodes ? renderNodes(nodes) : text}
}
