// What comes from `node:repl`, and the command and `start` around it.
import fs from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {launch, startRepl} from './driver.ts'

describe('the command', () => {
  test('evaluates, with `_`, `$repl`, `await`, `.break` and `defineCommand`', async () => {
    const {ask, send, waitFor} = await startRepl()
    expect(await ask('6 * 7')).toBe('42')
    expect(await ask('_ + 1')).toBe('43')
    expect(await ask('$repl instanceof require("node:repl").REPLServer')).toBe('true')
    expect(await ask('[1,\n.break\n2')).toBe('2')
    await ask('$repl.defineCommand("hi", (name) => console.log("Hi,", name))')
    expect(await ask('.hi you')).toBe('Hi, you')
    send('await Promise.resolve(_ + "!")')
    await waitFor("'undefined!'")
  })

  test('saves and loads', async () => {
    const {ask, home} = await startRepl()
    const file = path.join(home, 'saved.js')
    await ask(`var n = (n ?? 0) + 1\n.save ${file}`)
    expect(fs.readFileSync(file, 'utf8')).toContain('var n = (n ?? 0) + 1')
    await ask(`.load ${file}`)
    expect(await ask('n')).toBe('2')
  })

  test('.depth and .hidden change how values are printed, and refuse other words', async () => {
    const {ask} = await startRepl()
    expect(await ask('.depth 0\n[[1]]')).toBe('depth is 0\n[ [Array] ]')
    expect(await ask('.depth -1\n.depth')).toBe('.depth takes a whole number or `Infinity`, got `-1`\ndepth is 0')
    expect(await ask('.depth Infinity\n[[[[[7]]]]]')).toContain('7')
    expect(await ask('.hidden\n[]')).toBe('hidden is on\n[ [length]: 0 ]')
    expect(await ask('.hidden on\n.hidden\n.hidden off\n[]')).toBe('hidden is on\nhidden is off\nhidden is off\n[]')
    expect(await ask('.hidden yes')).toBe('.hidden takes `on`, `off` or nothing, got `yes`')
  })

  test('ends with its input, after all its output, though a timer runs', async () => {
    const {status, output} = await launch().end('void setInterval(() => {}, 1000)\nconsole.log("x".repeat(3e5))\n6 * 7')
    expect(status).toBe(0)
    expect(output).toMatch(/x{300000}\nundefined\n> 42\n/)
  })

  test('answers an `await` on the last line of its input', async () => {
    const {status, output} = await launch().end('await new Promise((done) => setTimeout(done, 50, 6 * 7))\n')
    expect({status, output}).toEqual({status: 0, output: expect.stringContaining('42')})
  })

  test('takes NODE_REPL_MODE', async () => {
    const {ask} = await startRepl({env: {NODE_REPL_MODE: 'Strict'}})
    expect(await ask('undeclared = 1')).toContain('ReferenceError')
  })

  test('keeps history in a terminal, by NODE_REPL_HISTORY and its size', async () => {
    const env = {NODE_REPL_HISTORY: 'history', NODE_REPL_HISTORY_SIZE: '2', TERM: 'xterm', NO_COLOR: '1'}
    const asTerminal = '--import=data:text/javascript,process.stdout.isTTY=true'
    const {folder, child, waitFor, end} = await startRepl({
      env: {...env, NODE_OPTIONS: asTerminal},
      files: {history: '"newer"\n"older"'}
    })
    child.stdin.write('\x1b[A')
    await waitFor('"newer"')
    expect((await end('.length\r')).status).toBe(0)
    expect(fs.readFileSync(path.join(folder, 'history'), 'utf8').trim()).toBe('"newer".length\n"newer"')
  })

  test('has --help', async () => {
    const {end, configFile} = launch({args: ['--help']})
    expect(await end()).toEqual({status: 0, output: expect.stringMatching(/^Usage: hastlight repl \[folder\]/)})
    expect(fs.existsSync(configFile)).toBe(false)
  })

  test.each([
    [['missing'], 'Cannot watch the folder `missing`: no such file or directory'],
    [['a.js'], 'Cannot watch the folder `a.js`: not a directory'],
    [['.', '.'], 'Expected one folder, got 2'],
    [['--wrong'], 'Unknown option `--wrong`: see hastlight repl --help']
  ])('refuses %j in one line', async (args, message) => {
    expect(await launch({args, files: {'a.js': ''}}).end()).toEqual({status: 1, output: `hastlight: ${message}\n`})
  })
})

describe('start', () => {
  test('takes a prompt, `eval`, `writer` and `completer`, and ends by itself', async () => {
    const script = `
      const repl = start({
        config: false,
        prompt: 'say: ',
        eval: (code, context, file, done) => done(null, code.trim()),
        writer: (text) => text.toUpperCase(),
        completer: (line) => [['hello'], line]
      })
      repl.complete('h', (error, [names]) => console.log(names))
      repl.on('exit', () => console.log('exit'))`
    const {end, configFile} = launch({script})
    expect(await end('hi\n')).toEqual({status: 0, output: "say: [ 'hello' ]\nHI\nsay: exit\n"})
    expect(fs.existsSync(configFile)).toBe(false)
  })

  test('lets the process end if its input already has', async () => {
    const {end} = launch({script: `process.stdin.on('end', () => start({config: false})).resume()`})
    expect(await end()).toEqual({status: 0, output: '> '})
  })

  test('.clear emits `reset` and keeps `$repl`', async () => {
    const {ask} = await startRepl({script: `start().on('reset', (context) => { context.fresh = true })`})
    await ask('var old = 1\n.clear')
    expect(await ask('[typeof old, fresh, typeof $repl]')).toBe("[ 'undefined', true, 'object' ]")
  })

  test('a terminal has completion and .editor', async () => {
    const {child, waitFor} = await startRepl({script: 'start({terminal: true, useColors: false})'})
    child.stdin.write('$repl.complete("Math.hyp", (error, [names]) => console.log(names))\r')
    await waitFor("[ 'Math.hypot' ]")
    child.stdin.write('.editor\r600 +\r66\r\x04')
    await waitFor('666')
  })

  test('sessions on sockets share nothing, and closing each releases its watcher', async () => {
    const script = `
      import {once} from 'node:events'
      import net from 'node:net'
      const address = process.env.HOME + '/socket'
      const server = net.createServer((socket) => {
        start({input: socket, output: socket, prompt: ''}).on('exit', () => socket.end())
      })
      await once(server.listen(address), 'listening')
      const clients = [net.connect(address), net.connect(address)]
      const texts = ['', '']
      clients.forEach((client, index) => client.on('data', (data) => { texts[index] += data }))
      clients[0].write('var mine = 1\\n.depth 0\\n$repl.imap("ctrl-t", "esc")\\n[[typeof mine]]\\n')
      while (!texts[0].includes('Array')) await once(clients[0], 'data')
      clients[1].write('[[typeof mine, JSON.stringify($repl.maps).includes("ctrl-t")]]\\n.exit\\n')
      await once(clients[1], 'close')
      clients[0].end()
      server.close()
      console.log(texts[1].trim())`
    expect(await launch({script}).end()).toEqual({status: 0, output: "[ [ 'undefined', false ] ]\n"})
  })

  test('names an option of the wrong type', async () => {
    const script = `
      for (const options of [null, {folder: 1}, {config: true}]) {
        try { start(options) } catch (error) { console.log(error.name, error.message) }
      }`
    expect((await launch({script}).end()).output).toMatch(
      /^TypeError.*options.*\nTypeError.*folder.*\nTypeError.*config/
    )
  })
})
