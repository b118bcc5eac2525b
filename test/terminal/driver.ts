import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {expect, onTestFinished} from 'vitest'

const node = process.env.REPL_NODE ?? process.execPath
const command = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url))

export const nodeMajor = Number.parseInt(execFileSync(node, ['-p', 'process.versions.node'], {encoding: 'utf8'}), 10)

/**
 * Starts the built command in a tmux of its own, which ends with the test, and waits for the prompt.
 * With `shell`, it starts `sh` in its place, which has the command on its path.
 * `files` are written below the temporary home first; the watched folder is `work` in it.
 */
export async function openTerminal({columns = 80, rows = 24, env = {}, files = {}, shell = false} = {}) {
  const home = mkdtempSync(join(tmpdir(), 'hastlight-terminal-'))
  const folder = join(home, 'work')
  mkdirSync(folder)
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(home, name)), {recursive: true})
    writeFileSync(join(home, name), text)
  }

  mkdirSync(join(home, 'bin'))
  writeFileSync(join(home, 'bin/hastlight'), `#!/bin/sh\nexec '${node}' '${command}' "$@"\n`, {mode: 0o755})

  const PATH = `${join(home, 'bin')}:${process.env.PATH}`
  const environment = {PATH, LANG: 'C.UTF-8', HOME: home, XDG_CONFIG_HOME: join(home, '.config')}
  const run = (args, input) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(home, 'tmux'), ...args], {
      encoding: 'utf8',
      env: environment,
      input
    })
  const tmux = (...args) => run(args)
  const variables = Object.entries({TERM: 'xterm-256color', ...env}).map(([name, value]) => `${name}=${value}`)
  const size = ['-x', String(columns), '-y', String(rows)]
  const program = shell ? ['PS1=> ', 'sh'] : [node, command, 'repl', '.']
  tmux(
    'new-session',
    '-d',
    ...size,
    '-c',
    folder,
    'env',
    '-u',
    'TMUX',
    ...variables,
    ...program,
    ';',
    'set',
    'remain-on-exit',
    'on'
  )
  onTestFinished(() => {
    tmux('kill-server')
    rmSync(home, {recursive: true, force: true, maxRetries: 5})
  })

  const terminal = {
    home,
    folder,
    tmux,
    /** Sends text a key at a time, as typing does. */
    type(text) {
      for (const character of text) {
        tmux('send-keys', '-H', ...[...Buffer.from(character)].map((byte) => byte.toString(16)))
      }
    },
    /** Sends keys by tmux's names, such as `Enter`, `Escape`, `Left` and `C-a`. */
    press(...keys) {
      for (const key of keys) tmux('send-keys', key)
    },
    /** Sends text all at once. */
    paste: (text) => void run(['load-buffer', '-', ';', 'paste-buffer', '-p'], text),
    /** The screen's text, without trailing blanks. */
    screen: () => tmux('capture-pane', '-p').trimEnd(),
    /** The same, with escape codes for its colours. */
    styled: () => tmux('capture-pane', '-p', '-e').trimEnd(),
    /** The cursor's place from 0, and the text of its row. */
    cursor() {
      const [place, ...lines] = tmux('display', '-p', '#{cursor_x} #{cursor_y}', ';', 'capture-pane', '-p').split('\n')
      const [column, row] = place.split(' ').map(Number)
      return {column, row, line: lines[row]}
    },
    /** Waits until the screen holds the string or matches the pattern. */
    waitFor: (expected) => expect.poll(terminal.screen).toMatch(expected)
  }
  await terminal.waitFor(/>$/)
  return terminal
}
