// The prop `load`. It is given `loadFor`, so that nobody else bundles the table of languages.
import * as React from 'react'
import type {BlockMessage} from '../../block/options.ts'
import {PAUSE} from '../../detect/sure-guess.ts'
import type {Draft} from './draft.ts'

/** How loading has ended for a language. */
interface Loaded {
  language: string
  failures: BlockMessage[]
}

/** Until a block has code, its language's name may still be arriving. */
const canLoad = ({props, wanted}: Draft): boolean => Boolean(props.load && wanted && props.text.trim())

/** It does not reject: code that cannot be coloured is still shown. */
export async function loadDraft(draft: Draft): Promise<Loaded> {
  const {props, wanted: language} = draft
  try {
    if (canLoad(draft)) await props.load?.(props.text, language)
    return {language, failures: []}
  } catch (error) {
    const reason = `Could not load what \`${language}\` needs: ${(error as Error)?.message ?? error}`
    return {language, failures: [{ruleId: 'load-failed', reason, language, line: 0}]}
  }
}

/** A language is not unknown while it may still come, or because its import failed. */
export function withLoaded(draft: Draft, loaded?: Loaded): Draft {
  if (!draft.props.load || loaded?.failures.length === 0) return draft
  const messages = draft.messages.filter(({ruleId}) => ruleId !== 'unknown-language')
  return {...draft, messages: messages.concat(loaded?.failures ?? [])}
}

/** Loads after each commit in which a draft may lack a language, and then renders again. */
export function useLoading(draft: Draft, mayLack: boolean): Draft {
  const [last, setLast] = React.useState<Loaded>()
  const loaded = last?.language === draft.wanted ? last : undefined
  const isNeeded = mayLack && canLoad(draft)
  React.useEffect(() => {
    if (!isNeeded) return
    let isCurrent = true
    const start = () => loadDraft(draft).then((result) => isCurrent && setLast(result))
    // What has failed is tried again when the text pauses, and not for each chunk.
    const timer = loaded?.failures.length ? setTimeout(start, PAUSE) : void start()
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [isNeeded && draft.props.text, draft.wanted])
  return withLoaded(isNeeded && !loaded ? {...draft, isLoading: true} : draft, loaded)
}
