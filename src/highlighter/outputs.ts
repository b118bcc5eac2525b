// The outputs that take any highlighter. One of ours hands its tokens straight to the writer. Any other, such as
// refractor or a wrapper around ours, gives a tree, which is replayed.
import {typeError} from '../errors/type-error.ts'
import {type Token, writeFlat} from '../render/flat.ts'
import {replay} from '../render/tokens/replay.ts'
import {createPalette, paletteOfOne, startOf} from '../themes/palette.ts'
import type {Theme} from '../themes/types.ts'
import {type Highlighter, pipelines} from './create.ts'
import {type Pipeline, run, type Writer} from './pipeline.ts'
import {highlight, refractor, pipeline as shared} from './shared.ts'

function ownPipeline(highlighter: Highlighter): Pipeline | undefined {
  return highlighter.highlight === highlight ? shared : pipelines.get(highlighter.highlight)
}

/** The limits that hold for a highlighter. One that is not ours has the defaults. */
export function limitsOf(highlighter: Highlighter): Pipeline {
  return ownPipeline(highlighter) ?? shared
}

/** Lends a text's tokens to a writer. */
export function readTokens<Result>(highlighter: Highlighter, value: string, language: string, write: Writer<Result>) {
  const pipeline = ownPipeline(highlighter)
  if (pipeline) return run(pipeline, value, language, write)
  return write(replay(highlighter.highlight(value, language)), shared.classes)
}

/** A language's own name, in place of an alias. */
export function nameOf({languages}: Pick<Highlighter, 'languages'>, language: string): string {
  return languages?.[language.toLowerCase()]?.name ?? language
}

export interface TokenizeOptions {
  /** Gives each token its colour. */
  theme?: Theme | undefined
  /** Used in place of the shared highlighter. */
  highlighter?: Highlighter | undefined
}

const colorless = /* @__PURE__ */ createPalette([])

/**
 * Turns code into a list of flat tokens for each line, for views that take no tree.
 *
 * @example tokenize('a\n1', 'js')[1] // [{content: '1', offset: 2, types: ['number']}]
 */
export function tokenize(value: string, language: string, options: TokenizeOptions = {}): Token[][] {
  if (typeof options !== 'object' || options === null) throw typeError('object', 'options', options)
  const {theme, highlighter = refractor} = options
  if (typeof highlighter?.highlight !== 'function') throw typeError('Highlighter', 'highlighter', highlighter)
  const palette = theme === undefined ? colorless : paletteOfOne(theme)
  return readTokens(highlighter, value, language, (tokens) =>
    writeFlat(tokens, startOf(palette, nameOf(highlighter, language)))
  )
}
