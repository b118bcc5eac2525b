// Keeps the guess for one block from changing with each chunk of its text.
import {PAUSE, type Shown} from '../detect/sure-guess.ts'
import type {Plan} from './plan.ts'

/** What a host keeps of a block that names no language. It begins empty. */
export interface Growth {
  shown?: Shown | undefined
  /** Runs while the text is not yet known to be whole. */
  timer?: ReturnType<typeof setTimeout> | undefined
  settle?: () => void
}

/** Plans a block, given what it showed last, or else by its whole text. */
type Planner = (shown?: Shown) => Plan

/** Plans a block that may have grown. If its text then stands, and as a whole is in another language, it is redrawn. */
export function planSteadily(growth: Growth, text: string, planOf: Planner, redraw: () => void): Plan {
  const {shown} = growth
  const plan = planOf(shown)
  growth.shown = {text, language: plan.chosen}
  // The block may have another element by the time that the timer ends, so only the latest call counts.
  growth.settle = () => {
    growth.timer = undefined
    growth.shown = {text, language: planOf().chosen}
    if (growth.shown.language !== plan.chosen) redraw()
  }
  if (shown && (shown.text !== text || !growth.timer)) {
    clearTimeout(growth.timer)
    growth.timer = setTimeout(() => growth.settle?.(), PAUSE)
  }
  return plan
}
