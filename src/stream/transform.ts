import type {Element} from 'hast'
import {getLanguage} from '../highlighter/registry.ts'
import {lex} from '../lexer/lexer.ts'
import {startOf} from '../lexer/stack.ts'
import {createBudget} from '../render/budget.ts'
import {textStart} from '../render/lines/layout.ts'
import {readOptions, type StreamOptions} from './options.ts'
import {createLineSplitter} from './splitter.ts'
import {checkText} from './text.ts'

/** Up to this many lines are highlighted when the writer closes, since it could not be told of a fault any later. */
const LAST_LINES = 100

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
  let state = startOf(grammar, pipeline.find)
  let position = textStart
  /** The lines that have arrived, of which the first `taken` are done with. */
  let arrived: string[] = []
  let taken = 0
  const splitter = createLineSplitter(pipeline.maxLength, (line) => arrived.push(line))
  /** The lines that were highlighted before they were asked for. */
  const ready: Element[] = []
  let ended = false
  /** The writer hears of a fault at once, and the reader after the lines before it. */
  let fault: {error: unknown} | undefined

  function guarded(work: () => void): void {
    try {
      work()
    } catch (error) {
      fault = {error}
      throw error
    }
  }

  const stream = new TransformStream({
    transform(chunk, controller) {
      checkText(chunk, 'chunk')
      guarded(() => splitter.write(chunk))
      controller.enqueue(chunk)
    },
    flush: () =>
      guarded(() => {
        splitter.end()
        if (arrived.length - taken > LAST_LINES) return
        for (const line of arrived.splice(taken)) ready.push(highlightLine(line))
      })
  })
  const chunks = stream.readable.getReader()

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

  function nextLine(): Element | undefined {
    if (taken < arrived.length) return highlightLine(arrived[taken++])
    arrived = []
    taken = 0
    return ready.shift()
  }

  function passFault(error: unknown): {done: true} {
    if (!fault) throw error
    return {done: true}
  }

  async function pull(controller: ReadableStreamDefaultController<Element>): Promise<void> {
    try {
      let line = nextLine()
      for (; !line && !ended; line = nextLine()) ended = (await chunks.read().catch(passFault)).done
      if (line) controller.enqueue(line)
      else if (fault) controller.error(fault.error)
      else controller.close()
    } catch (error) {
      controller.error(error)
      await chunks.cancel(error).catch(() => {})
    }
  }

  // An abort reaches the reader at once, even with lines of a chunk left and no read pending.
  function start(controller: ReadableStreamDefaultController<Element>): void {
    chunks.closed.catch((reason) => fault || controller.error(reason))
  }

  // A transformer cannot wait for its reader within a chunk, and would queue the trees of a large one all at once.
  // This side lexes a line when it is asked for one.
  const readable = new ReadableStream({start, pull, cancel: (reason) => chunks.cancel(reason)}, {highWaterMark: 0})
  return Object.defineProperty(stream, 'readable', {value: readable})
}
