import {relative} from 'node:path'
import {oneLine} from '../../terminal/problems.ts'
import {indent} from '../append/indent.ts'
import {toStatement} from '../append/statement.ts'
import {onTyped} from '../append/typed.ts'
import {appendCode} from '../append/write.ts'
import {noteOwnWrite} from '../files/own-writes.ts'
import {isInputEmpty} from '../internals.ts'
import type {Plugin, Session} from '../session.ts'

/** `.append` and Ctrl-A on an empty line add the last complete statement typed to the last file evaluated. */
export const append: Plugin = (session) => {
  const {repl} = session
  let inputs: string[] = []
  let wasAppended = false
  onTyped(repl, (input) => {
    // What is in the file already must not stand in for a later line.
    if (wasAppended) inputs = []
    wasAppended = false
    // An unfinished input comes again with each further line.
    if (inputs.length > 0 && input.startsWith(`${inputs.at(-1)}\n`)) inputs.pop()
    inputs.push(input)
  })

  function appendLast(): void {
    const file = session.lastFile
    const code = lastCode(inputs)
    if (file === undefined) session.print('There is no file to append to yet: save one in the watched folder first')
    else if (code === undefined) session.print('There is nothing to append yet: type a statement that parses first')
    else if (write(session, file, code)) wasAppended = true
  }

  repl.defineCommand('append', {
    help: 'Append the last statement to the last file evaluated (also Ctrl-A on an empty line)',
    action(argument) {
      if (argument.trim()) session.print(`.append takes no argument, got \`${oneLine(argument.trim())}\``)
      else appendLast()
      repl.displayPrompt()
    }
  })
  session.onKey((_text, key) => {
    const isShortcut = key.ctrl === true && !key.meta && key.name === 'a' && isInputEmpty(repl)
    if (isShortcut) appendLast()
    return isShortcut
  })
}

function lastCode(inputs: string[]): string | undefined {
  for (const input of inputs.toReversed()) {
    const statement = toStatement(input)
    if (statement) return indent(statement)
  }
  return undefined
}

function write({folder, paint, print}: Session, file: string, code: string): boolean {
  const name = oneLine(relative(folder, file))
  let line: number
  try {
    line = appendCode(file, code)
  } catch (error) {
    const {code: cause, message} = error as NodeJS.ErrnoException
    print(`Cannot append to ${name}: ${cause === 'ENOENT' ? 'it no longer exists' : oneLine(message)}`)
    return false
  }
  noteOwnWrite(file)
  print(`Appended to ${name}:${line}\n${paint(code)}`)
  return true
}
