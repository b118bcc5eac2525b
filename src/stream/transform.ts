import type {Element} from 'hast'
import {getLanguage} from '../highlighter/registry.ts'
import {lex} from '../lexer/lexer.ts'
import {startOf} from '../lexer/stack.ts'
import {createBudget} from '../render/budget.ts'
import {textStart} from '../render/lines/layout.ts'
import {readOptions, type StreamOptions} from './options.ts'
import {createLineSplitter} from './splitter.ts'
import {checkText} from './text.ts'

/**
 * Makes a web stream from chunks of text to finished lines, the elements that `toLines` gives.
 *
 * @example response.body.pipeThrough(new TextDecoderStream()).pipeThrough(createHighlightStream('js'))
 */
export function createHighlightStream(language: string, options: StreamOptions = {}): TransformStream<string, Element> {
  const {pipeline, view} = readOptions(options)
  const grammar = getLanguage(pipeline.languages, language)
  if (grammar.tokenize) {
    throw new Error(
      `\`${language}\` is a Prism grammar, which needs the whole text: use \`createDocument\` or \`highlight\``
    )
  }
  const splitter = createLineSplitter(pipeline.maxLength)
  let state = startOf(grammar, pipeline.find)
  let position = textStart
  const stream = new TransformStream({
    transform(chunk, controller) {
      checkText(chunk, 'chunk')
      controller.enqueue(chunk)
    }
  })
  const chunks = stream.readable.getReader()
  let lines = splitter.write('')
  let ended = false

  function highlightLine(text: string): Element {
    const [[line], [after]] = lex(
      state,
      text,
      (tokens, states) => [view.write(tokens, position), states] as const,
      createBudget(pipeline.limit)
    )
    state = after
    position = {index: position.index + 1, offset: position.offset + text.length}
    return line
  }

  async function pull(controller: ReadableStreamDefaultController<Element>): Promise<void> {
    try {
      let line = lines.next()
      for (; line.done && !ended; line = lines.next()) {
        const {done, value} = await chunks.read()
        ended = done
        lines = done ? splitter.end() : splitter.write(value)
      }
      if (line.done) controller.close()
      else controller.enqueue(highlightLine(line.value))
    } catch (error) {
      controller.error(error)
      await chunks.cancel(error)
    }
  }

  // An abort reaches the reader at once, even with lines of a chunk left and no read pending.
  function start(controller: ReadableStreamDefaultController<Element>): void {
    chunks.closed.catch((reason) => controller.error(reason))
  }

  // A transformer cannot wait for its reader within a chunk, and would queue the trees of a large one all at once.
  // This side lexes a line when it is asked for one.
  const readable = new ReadableStream({start, pull, cancel: (reason) => chunks.cancel(reason)}, {highWaterMark: 0})
  return Object.defineProperty(stream, 'readable', {value: readable})
}
