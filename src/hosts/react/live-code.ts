'use client'

// Named imports of hooks would fail to link wherever React's server build lacks them.
import * as React from 'react'
import type {Plan} from '../../block/plan.ts'
import {PAUSE, type Shown} from '../../detect/sure-guess.ts'
import {type Draft, draftFence, type OpenFence, planFence, readFence, renderDraft} from './draft.ts'
import {type Row, rowsOf} from './line-renderer.ts'
import {contentFrom, createLineSource, type Lines} from './live-lines.ts'
import {useLoading} from './loading.ts'
import {type CodeProps, readProps} from './props.ts'

/** What is in the page. React may drop a render, so this is set only after a commit. */
interface Committed {
  rows: readonly Row[]
  /** Only for a block whose language is guessed. */
  guessed?: Shown | undefined
  /** The guessed language whose colours it has. */
  colored?: string | undefined
}

/**
 * Like `Code`, for text that grows or is edited: it lexes and renders only the lines that changed, and holds a guess
 * steady.
 *
 * @example <LiveCode language="js">{textSoFar}</LiveCode>
 * @example <LiveCode guess={guessLanguage} load={loadFor} copyButton>{textSoFar}</LiveCode>
 */
export function LiveCode(given: CodeProps): React.ReactElement {
  const props = readProps(given)
  const {text, name, language, highlighter} = props
  const [source] = React.useState(createLineSource)
  const [paused, setPaused] = React.useState<string>()
  const committed = React.useRef<Committed>({rows: []})
  const before = committed.current
  const next: Committed = {rows: []}
  const fence = props.isFence ? readFence(given, props) : undefined

  let made: Lines | undefined
  let draft: Draft
  if (fence) {
    fence.block.makeContent = contentFrom(source, props, before.rows, (lines) => {
      made = lines
    })
    const plan = planFence(fence, paused === text ? undefined : before.guessed)
    const isGuessed = fence.settings.guess && !fence.block.fence.language
    const filled = isGuessed ? withColors(plan, fence, before.colored) : plan
    if (isGuessed) Object.assign(next, {guessed: {text, language: plan.chosen}, colored: filled.chosen})
    draft = draftFence(fence, plan, filled)
  } else {
    made = source(props, language, language, props.lines)
    draft = {props, wanted: name, messages: [], content: text}
  }
  if (made) {
    next.rows = rowsOf(made.lines, before.rows)
    draft.content = next.rows.map((row) => row.element)
  }

  React.useEffect(() => {
    committed.current = next
  })
  // Once the text has stopped growing, it gets the language that `Code` would give it.
  React.useEffect(() => {
    if (!before.guessed || !next.guessed) return
    const timer = setTimeout(() => {
      if (planFence(readFence(given, props)).chosen !== next.guessed?.language) setPaused(text)
    }, PAUSE)
    return () => clearTimeout(timer)
  }, [next.guessed && text, next.guessed?.language])
  return renderDraft(useLoading(draft, made?.mayLack || !highlighter.registered(draft.wanted)))
}

/** While a better guess is being loaded, a block keeps the colours that it has. */
function withColors(plan: Plan, {props, settings}: OpenFence, colored: string | undefined): Plan {
  const lacks = (language: string) => !settings.highlighter.registered(settings.resolve(language))
  const waits = props.load && colored && plan.chosen && lacks(plan.language) && !lacks(colored)
  return waits ? {...plan, chosen: colored, language: colored} : plan
}
