import {upToLine} from './batches.ts'
import {chooseLanguage} from './choose-language.ts'
import type {Misfit} from './encoding.ts'
import {formats} from './formats.ts'
import {help} from './help.ts'
import {readLines} from './input.ts'
import {languageList} from './languages.ts'
import {type Input, type Options, parseOptions} from './options.ts'
import {outputStream, print, report} from './output.ts'
import {pageEnd, pageStart} from './page.ts'
import {lastLineNeeded} from './print/stretches.ts'

/** Does what the command line asks. */
export async function run(args: string[]): Promise<void> {
  if (args[0] === 'repl') return (await import('./repl.ts')).runRepl(args.slice(1))
  const options = await parseOptions(args)
  if (options.help) return print(help)
  if (options.version) return print(`${await readVersion()}\n`)
  if (options.listLanguages) return print(languageList())

  const {inputs, page, headers, format} = options
  if (page) await print(pageStart(inputs.map(titleOf).join(', '), options.theme))
  const gap = headers && (format === 'ansi' || format === 'unicode') ? '\n' : ''
  let isLineOpen = false
  let hasPrinted = false
  for (const input of inputs) {
    let separator: string = (isLineOpen ? '\n' : '') + (hasPrinted ? gap : '')
    try {
      for await (const text of render(input, options)) {
        if (!text) continue
        await print(separator + text)
        separator = ''
        isLineOpen = !text.endsWith('\n')
        hasPrinted = true
      }
    } catch (error) {
      report(error as Error, input.file === '-' ? titleOf(input) : input.file)
    }
  }
  if (page) await print(pageEnd)
  else if (isLineOpen && outputStream().isTTY) await print('\n')
}

async function readVersion(): Promise<string> {
  const {createRequire} = await import('node:module')
  return createRequire(import.meta.url)('hastlight/package.json').version
}

/** One file's output, piece by piece. The file is closed even if it fails halfway, or is not read to its end. */
async function* render(input: Input, options: Options): AsyncGenerator<string> {
  const {headers, page, inputs} = options
  const lastLine = lastLineNeeded(options.shownLines, options.markedLines)
  let misfit: Misfit | undefined
  const lines = readLines(input.file, options, (found) => {
    misfit = found
  })
  try {
    const first = (await lines.next()).value ?? []
    const language = await chooseLanguage(input.name, options, first.join(''))
    const header = headers || (page && inputs.length > 1) ? titleOf(input) : undefined
    const batches = upToLine(startingWith(first, lines), lastLine)
    yield* formats[options.format]({batches, language, header}, options)
    // How much was read beyond the last range is a matter of chance.
    if (misfit && misfit.line <= lastLine) throw new Error(misfit.message)
  } finally {
    await lines.return()
  }
}

async function* startingWith(first: string[], rest: AsyncIterable<string[]>): AsyncGenerator<string> {
  yield* first
  for await (const batches of rest) yield* batches
}

function titleOf({name}: Input): string {
  return name ?? 'standard input'
}
