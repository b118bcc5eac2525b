import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {openTerminal} from './driver.ts'

test('Ctrl-A appends a statement of several lines on an empty line, and else goes to the start', async () => {
  const terminal = await openTerminal()
  terminal.type('6 * 7\r')
  await terminal.waitFor(/42\n>$/)
  const file = join(terminal.folder, 'a.js')
  writeFileSync(file, "console.log('ran', 1)\n")
  await terminal.waitFor('ran 1')
  terminal.type('function f() {\rreturn 1\r}\r')
  await terminal.waitFor('undefined')
  terminal.type('2')
  terminal.press('C-a')
  terminal.type('1')
  await terminal.waitFor(/> 12$/)
  terminal.press('C-e', 'C-u')
  terminal.type('[\r')
  terminal.press('C-a')
  terminal.type('.break\rnot code\r')
  await terminal.waitFor(/SyntaxError[\s\S]+>$/)
  expect(readFileSync(file, 'utf8')).toBe("console.log('ran', 1)\n")
  terminal.press('C-a')
  await terminal.waitFor(/Appended to a.js:2\n[\s\S]+>$/)
  expect(readFileSync(file, 'utf8')).toBe("console.log('ran', 1)\nfunction f() {\n  return 1\n}\n")
})
