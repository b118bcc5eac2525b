// The set-ups of docs/cli.md, typed into a shell as they stand there.
import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {cellsOf, colorOf} from './cells.ts'
import {openTerminal} from './driver.ts'

const manual = readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8').split('\n')
const documented = (start) => manual.find((line) => line.startsWith(start))

const violet = '38;5;183'
const files = {'work/a b.js': 'let one\nlet two // TODO\nlet three\n'}

async function openShell(more = {}) {
  const terminal = await openTerminal({shell: true, files: {...files, ...more}})
  return {...terminal, enter: (line) => terminal.tmux('send-keys', '-l', `${line}\r`)}
}

test('fzf previews a file', async () => {
  const shell = await openShell()
  shell.enter(documented('fzf '))
  await shell.waitFor('3  let three')
  expect(colorOf(shell, 'let')).toBe(violet)
})

test('fzf marks the line that grep found, and no other', async () => {
  const shell = await openShell()
  shell.enter(documented('grep '))
  await shell.waitFor('3  let three')
  const band = cellsOf(shell.styled()).filter(({background}) => background === '48;5;238')
  expect(band.map(({character}) => character).join('')).toMatch(/^ +2 {2}let two \/\/ TODO *$/)
})

test('less shows code in colour, and deals with what is no text as usual', async () => {
  const shell = await openShell({'work/binary': '\0\x01\x02'.repeat(50)})
  shell.enter(`${documented('export LESSOPEN')}; less .; less gone; less 'a b.js'; less binary`)
  await shell.waitFor('let three')
  expect(colorOf(shell, 'let')).toBe(violet)
  shell.press('q')
  await shell.waitFor(/\. is a directory\ngone: No such file or directory\n"binary" may be a binary file/)
})

test('--color auto colours a terminal', async () => {
  const shell = await openShell()
  shell.enter("hastlight --color auto 'a b.js'")
  await shell.waitFor('let three')
  expect(colorOf(shell, 'let')).toBe(violet)
})
