// Which language a block is in. Streamdown gives its fence's first word, and keeps the rest of the line to itself.
import {createElement} from '../../block/elements.ts'
import {parseFence, splitInfo} from '../../block/fence.ts'
import type {Settings} from '../../block/options.ts'
import {type Plan, planBlock} from '../../block/plan.ts'
import {type Growth, planSteadily} from '../../block/steady.ts'
import type {Shown} from '../../detect/sure-guess.ts'
import {typeError} from '../../errors/type-error.ts'
import {files} from '../../generated/file-names.ts'
import {isKnown} from '../../highlighter/lazy/whole.ts'
import type {HighlightRequest} from './types.ts'

/** How many guessed blocks are watched for growth. */
const MAX_GROWING = 8

interface Growing extends Growth {
  /** Whether Streamdown has said that its fence is open, and so will say when it closes. */
  wasIncomplete?: boolean
}

export function planOf(text: string, info: string, settings: Settings, shown?: Shown): Plan {
  if (typeof info !== 'string') throw typeError('string', 'language', info)
  const code = createElement('code', {}, text)
  const block = {pre: createElement('pre', {}, [code]), code, fence: parseFence(...splitInfo(info)), shown}
  return planBlock(block, settings, isKnown, files)
}

/** Makes a function that plans a request. It calls `redraw` if a guess turns out otherwise once the text stands. */
export function createPlanner(settings: Settings): (request: HighlightRequest, redraw: () => void) => Plan {
  /** The latest comes first. A block is known by the text that it begins with. */
  let blocks: Growing[] = []

  return ({code, language, isIncomplete}, redraw) => {
    const plan = (shown?: Shown) => planOf(code, language, settings, shown)
    if (!settings.guess || typeof language !== 'string' || parseFence(...splitInfo(language)).language) return plan()
    const block = blocks.find(({shown}) => shown && code.startsWith(shown.text)) ?? {}
    blocks = [block, ...blocks.filter((other) => other !== block)].slice(0, MAX_GROWING)
    if (!isIncomplete && !block.wasIncomplete) return planSteadily(block, code, plan, redraw)
    clearTimeout(block.timer)
    const told = plan(isIncomplete ? (block.shown ?? {text: '', language: settings.defaultLanguage}) : undefined)
    Object.assign(block, {shown: {text: code, language: told.chosen}, timer: undefined, wasIncomplete: isIncomplete})
    return told
  }
}
