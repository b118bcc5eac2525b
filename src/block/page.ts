import {limitsOf} from '../highlighter/outputs.ts'
import {type Budget, createBudget} from '../render/budget.ts'
import {type ContentWriter, writeElements} from '../render/elements.ts'
import type {Settings} from './options.ts'

/** Where blocks go. Those of one document are all in memory at once, so they share one budget. */
export interface Page {
  budget: Budget
  write: ContentWriter
}

export function createPage({highlighter}: Pick<Settings, 'highlighter'>, write = writeElements): Page {
  return {budget: createBudget(limitsOf(highlighter).limit), write}
}
