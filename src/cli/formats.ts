import process from 'node:process'
import {type ColorDepth, sequenceOf} from '../render/ansi/colors.ts'
import {createUnicodeWriter} from '../render/unicode/writer.ts'
import {colorChoices, colorDepthOf, terminalTheme} from '../terminal/colors.ts'
import {createTabExpander} from '../terminal/tabs.ts'
import {maxLength} from './input.ts'
import {lexAll} from './loading-lexer.ts'
import type {Options} from './options.ts'
import {outputStream} from './output.ts'
import {blockEnd, blockStart} from './page.ts'
import {htmlPrinter} from './print/html.ts'
import {asOneBatch, jsonPrinter} from './print/json.ts'
import type {TabExpander} from './print/parts.ts'
import {type Printer, printAll} from './print/printer.ts'
import {inStretches} from './print/stretches.ts'
import {ansiPrinter, plainWriter, textHeader, unicodePrinter} from './print/text.ts'

/** One file, ready to be read. */
interface Source {
  batches: AsyncIterable<string>
  language: string
  /** The name to show before it, if any. */
  header: string | undefined
}

type Format = (source: Source, options: Options) => AsyncIterable<string>

const keepTabs: TabExpander = (text) => text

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
      ansiPrinter({language, theme, colorDepth}, options.lineNumbers),
      expanderOf(options)
    )
  },
  async *html(source, options) {
    const isBlock = options.page || source.header !== undefined
    if (isBlock) yield blockStart(source.language, source.header)
    try {
      yield* highlight(source, options, htmlPrinter(numbersOfLines(options)), expanderOf(options))
    } finally {
      if (isBlock) yield blockEnd
    }
  },
  async *unicode(source, options) {
    // A variant may be wider than its letter, so here tabs are counted in the output.
    const expand = expanderOf(options) ?? keepTabs
    if (source.header) yield textHeader(source.header)
    const writer = options.fromUnicode ? plainWriter : createUnicodeWriter(options.variants)
    const language = options.fromUnicode ? 'plain' : source.language
    yield* highlight({...source, language}, options, unicodePrinter(writer, options, expand))
  },
  async *hast(source, options) {
    const printer = jsonPrinter(numbersOfLines(options), source.header, expanderOf(options) ?? keepTabs)
    yield* highlight({...source, batches: asOneBatch(source.batches, maxLength)}, options, printer)
  }
} satisfies Record<string, Format>

export type FormatName = 'ansi' | 'html' | 'unicode' | 'hast'

function highlight(
  {batches, language}: Source,
  options: Options,
  printer: Printer,
  expand?: TabExpander
): AsyncIterable<string> {
  return printAll(inStretches(lexAll(batches, language), options.shownLines, options.markedLines), printer, expand)
}

function expanderOf({tabSize}: Options): TabExpander | undefined {
  return tabSize > 0 ? createTabExpander(tabSize) : undefined
}

/** Whether lines are numbered. It gives nothing if they need no elements. */
function numbersOfLines({lineNumbers, markedLines}: Options): boolean | undefined {
  return lineNumbers || markedLines.length > 0 ? lineNumbers : undefined
}

function depthFor(color: Options['color']): ColorDepth {
  const {env} = process
  // Asking makes the stream, so it is done only where a terminal differs from a pipe.
  const isTerminal = (color === 'auto' || env.TERM === 'dumb') && outputStream().isTTY
  return (color ? colorChoices[color] : colorDepthOf)(env, isTerminal)
}
