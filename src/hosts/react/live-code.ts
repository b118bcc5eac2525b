'use client'

// Named imports of hooks would fail to link wherever React's server build lacks them.
import * as React from 'react'
import type {BlockMessage} from '../../block/options.ts'
import {unlessTooLong} from '../../block/too-long.ts'
import {renderFrame} from './frame.ts'
import {createLineRenderer, type Row} from './line-renderer.ts'
import {readProps, type TextProps} from './props.ts'

/**
 * Like `Code` with no fence, for text that grows or is edited: it lexes and renders only the lines that changed.
 *
 * @example <LiveCode language="js">{textSoFar}</LiveCode>
 */
export function LiveCode(given: TextProps): React.ReactElement {
  const props = readProps(given)
  const {text, language, highlighter, lines, palette} = props
  // The options are compared by value, since they are usually written inline.
  const render = React.useMemo(() => createLineRenderer(props), [language, highlighter, JSON.stringify(lines), palette])
  const shown = React.useRef<readonly Row[]>([])
  const messages: BlockMessage[] = []
  const rows = unlessTooLong(
    (ruleId, reason) => messages.push({ruleId, reason, language: language.toLowerCase(), line: 0}),
    () => render(text, shown.current)
  )
  React.useEffect(() => {
    shown.current = rows ?? []
  })
  return renderFrame({props, messages}, rows?.map((row) => row.element) ?? text)
}
