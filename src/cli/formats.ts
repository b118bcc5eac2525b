import process from 'node:process'
import {type ColorDepth, sequenceOf} from '../render/ansi/colors.ts'
import {htmlLinesPrinter, htmlPrinter} from '../stream/output/html.ts'
import {asOneBatch, jsonPrinter} from '../stream/output/json.ts'
import {lexAll} from '../stream/output/loading-lexer.ts'
import {type Printer, printAll} from '../stream/output/printer.ts'
import {inStretches} from '../stream/output/stretches.ts'
import {withoutTabs} from '../stream/output/tabs.ts'
import {ansiPrinter, plainPrinter, textHeader, unicodePrinter} from '../stream/output/text.ts'
import {colorChoices, colorDepthOf, terminalTheme} from '../terminal/colors.ts'
import {createTabExpander} from '../terminal/tabs.ts'
import {maxLength} from './input.ts'
import type {Options} from './options.ts'
import {outputStream} from './output.ts'
import {blockEnd, blockStart} from './page.ts'

/** One file, ready to be read. */
interface Source {
  batches: AsyncIterable<string>
  language: string
  /** The name to show before it, if any. */
  header: string | undefined
}

type Format = (source: Source, options: Options) => AsyncIterable<string>

/** A token costs under 400 bytes while its tree is made. */
const BYTES_FOR_TOKEN = 600

/** What `--format` can name. */
export const formats = {
  async *ansi(source, options) {
    const {language, header} = source
    const theme = terminalTheme(options.theme, process.env)
    const colorDepth = depthFor(options.color)
    if (header) yield textHeader(header, sequenceOf({bold: true}, theme, colorDepth))
    yield* highlight(
      source,
      options,
      await spaced(ansiPrinter(language, theme, colorDepth, options.lineNumbers), options)
    )
  },
  async *html(source, options) {
    const {lineNumbers, page} = options
    const isBlock = page || source.header !== undefined
    if (isBlock) yield blockStart(source.language, source.header)
    try {
      const printer = isInLines(options) ? htmlLinesPrinter(lineNumbers) : htmlPrinter()
      yield* highlight(source, options, await spaced(printer, options))
    } finally {
      if (isBlock) yield blockEnd
    }
  },
  async *unicode(source, options) {
    const {fromUnicode, variants, lineNumbers, tabSize} = options
    // A variant may be wider than its letter, so here tabs are counted in the output.
    const expand = tabSize > 0 ? await createTabExpander(tabSize) : (text: string) => text
    if (source.header) yield textHeader(source.header)
    if (fromUnicode) yield* highlight({...source, language: 'plain'}, options, plainPrinter(lineNumbers, expand))
    else yield* highlight(source, options, unicodePrinter(variants, lineNumbers, expand))
  },
  async *hast(source, options) {
    const {lineNumbers} = options
    const maxTokens = (await import('node:v8')).getHeapStatistics().heap_size_limit / BYTES_FOR_TOKEN
    const printer = jsonPrinter({inLines: isInLines(options), lineNumbers, fileName: source.header, maxTokens})
    yield* highlight(
      {...source, batches: asOneBatch(source.batches, maxLength)},
      options,
      await spaced(printer, options)
    )
  }
} satisfies Record<string, Format>

export type FormatName = 'ansi' | 'html' | 'unicode' | 'hast'

function highlight({batches, language}: Source, options: Options, printer: Printer): AsyncIterable<string> {
  return printAll(inStretches(lexAll(batches, language), options.shownLines, options.markedLines), printer)
}

/** The printer, with spaces for tabs if `--tabs` asks for them. */
async function spaced(printer: Printer, {tabSize}: Options): Promise<Printer> {
  return tabSize > 0 ? withoutTabs(printer, await createTabExpander(tabSize)) : printer
}

function isInLines({lineNumbers, markedLines}: Options): boolean {
  return lineNumbers || markedLines.length > 0
}

function depthFor(color: Options['color']): ColorDepth {
  const {env} = process
  // Asking makes the stream, so it is done only where a terminal differs from a pipe.
  const isTerminal = (color === 'auto' || env.TERM === 'dumb') && outputStream().isTTY
  return (color ? colorChoices[color] : colorDepthOf)(env, isTerminal)
}
