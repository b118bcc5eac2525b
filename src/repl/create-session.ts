import process from 'node:process'
import {clearScreenDown, cursorTo, moveCursor} from 'node:readline'
import type {REPLServer} from 'node:repl'
import javascript from '../../lang/javascript.ts'
import {createPipeline, run} from '../highlighter/pipeline.ts'
import {addLanguage, createRegistry} from '../highlighter/registry.ts'
import {createAnsiWriter} from '../render/ansi/writer.ts'
import {colorDepthOf, terminalTheme} from '../terminal/colors.ts'
import {oneLine} from '../terminal/problems.ts'
import {type Config, themes} from './config.ts'
import {interceptKeys} from './internals.ts'
import type {Session} from './session.ts'

export function createSession(repl: REPLServer, folder: string, config: Config): Session {
  const pipeline = createPipeline(createRegistry())
  addLanguage(pipeline.languages, javascript)
  const settings = {...config.defaults}
  const colors = {
    theme: terminalTheme(typeof config.theme === 'string' ? themes[config.theme] : config.theme, process.env),
    colorDepth: repl.useColors ? colorDepthOf(process.env, false) : 1,
    language: 'javascript'
  } as const
  const print = createPrinter(repl)
  const globals = new Map<string, unknown>()
  const setGlobal = (value: unknown, name: string) =>
    Object.defineProperty(repl.context, name, {value, configurable: true, enumerable: true, writable: true})
  repl.on('reset', () => globals.forEach(setGlobal))

  return {
    repl,
    folder,
    settings,
    colors,
    lastFile: undefined,
    print,
    paint: (code) => run(pipeline, code, 'javascript', createAnsiWriter(colors)),
    defineGlobal(name, value) {
      globals.set(name, value)
      setGlobal(value, name)
    },
    defineToggle(name, help) {
      repl.defineCommand(name, {
        help,
        action(argument) {
          const word = argument.trim()
          if (['', 'on', 'off'].includes(word)) {
            settings[name] = word ? word === 'on' : !settings[name]
            print(`${name} is ${settings[name] ? 'on' : 'off'}`)
          } else print(`.${name} takes \`on\`, \`off\` or nothing, got \`${oneLine(word)}\``)
          repl.displayPrompt()
        }
      })
    },
    ...interceptKeys(repl)
  }
}

function createPrinter(repl: REPLServer): Session['print'] {
  const {output, prompt} = repl
  let isOpen = true
  /** False from the end of a line until its answer has been written, when there is no prompt to keep. */
  let isPrompting = true
  repl.once('close', () => {
    isOpen = false
  })
  repl.prependListener('line', () => {
    isPrompting = repl.editorMode
  })
  repl.prompt = (preserveCursor) => {
    isPrompting = true
    // Node 24 throws if an evaluation ends after the input has.
    if (isOpen) prompt.call(repl, preserveCursor)
  }

  return (text) => {
    if (output.writable === false) return
    const lines = text.endsWith('\n') ? text : `${text}\n`
    if (!isOpen || !isPrompting) return void output.write(lines)
    if (repl.terminal) {
      const {rows} = repl.getCursorPos()
      moveCursor(output, 0, -rows)
      cursorTo(output, 0)
      clearScreenDown(output)
      // The line editor goes up by as many rows before it draws the input again.
      output.write(lines + '\n'.repeat(rows))
    } else output.write(`\n${lines}`)
    repl.prompt(true)
  }
}
