import type {Element} from 'hast'
import {typeError} from '../errors/type-error.ts'
import {type Highlighter, pipelines} from '../highlighter/create.ts'
import type {Pipeline} from '../highlighter/pipeline.ts'
import {pipeline as shared} from '../highlighter/shared.ts'
import {layoutOf} from '../render/lines/layout.ts'
import type {LinesOptions} from '../render/lines/options.ts'
import {elementView} from './element-view.ts'
import type {LineView} from './rows.ts'

export interface StreamOptions extends LinesOptions {
  /** Whose languages, `maxLength` and prefix for tokens to use. The default is the shared highlighter. */
  highlighter?: Highlighter | undefined
}

export function readOptions(options: StreamOptions): {pipeline: Pipeline; view: LineView<Element>} {
  const layout = layoutOf(options)
  const pipeline = pipelineOf(options.highlighter)
  return {pipeline, view: elementView(layout, pipeline.classes)}
}

export function pipelineOf(highlighter: Highlighter | undefined): Pipeline {
  if (highlighter === undefined || highlighter?.languages === shared.languages) return shared
  const pipeline = pipelines.get(highlighter?.languages)
  if (!pipeline) throw typeError('Highlighter', 'highlighter', highlighter, ': make one with `createHighlighter`')
  return pipeline
}
