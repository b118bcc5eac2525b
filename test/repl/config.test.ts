import fs from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {defaultConfig, firstConfigText} from '../../src/repl/config.ts'
import {loadConfig} from '../../src/repl/config-file.ts'
import {launch, startRepl, temporaryFolder} from './driver.ts'

function load(text) {
  const file = path.join(temporaryFolder(), 'repl.jsonc')
  fs.writeFileSync(file, text)
  const {config, problem} = loadConfig(file)
  return {config, problem: problem?.replace(`${file}:`, '')}
}

describe('the format', () => {
  // Users have this file. It is never to be edited: a new format gets a fixture beside it.
  test('the file that the first release wrote opens', () => {
    const {config, problem} = load(fs.readFileSync(new URL('fixtures/config-version-1.txt', import.meta.url)))
    expect(problem).toBeUndefined()
    expect(config).toMatchObject({prompt: '> ', theme: 'auto', defaults: {depth: 2}, plugins: {watch: true}})
  })

  test('a new file states the defaults, also with a byte order mark and CRLF', () => {
    expect(load(firstConfigText())).toEqual({config: defaultConfig()})
    expect(load(`\uFEFF${firstConfigText().replaceAll('\n', '\r\n')}`)).toEqual({config: defaultConfig()})
  })

  test('a theme may be written out, in part', () => {
    const tokens = {keyword: {color: 'red'}}
    expect(load(JSON.stringify({version: 1, theme: {tokens}})).config.theme).toMatchObject({scheme: 'dark', tokens})
  })

  test('a depth of null is no limit, and a last comma is fine', () => {
    expect(load('{"version": 1, "defaults": {"depth": null,},}').config.defaults.depth).toBe(Number.POSITIVE_INFINITY)
  })

  test.each([
    ['', '1:1: Value expected'],
    ['[]', '1:1: Expected an object, got an array'],
    ['{}', '1:1: Expected `"version": 1`'],
    ['{"version": "1"}', '1:13: Expected a whole number from 1 up for `version`, got "1"'],
    ['{"new": 1, "version": 2}', '1:23: Format version 2 needs a newer hastlight (this one reads up to 1)'],
    ['{"version": 1\r\n "theme": "dark"}', '2:2: Comma expected']
  ])('%j is refused', (text, problem) => {
    expect(load(text)).toEqual({config: defaultConfig(), problem})
  })

  test.each([
    ['"them": 1', '1: Unknown key `them`: did you mean `theme`?'],
    ['"plugins": {"wach": false}', '13: Unknown key `wach`: did you mean `watch`?'],
    ['"plugins": {"vim": 0}', '20: Expected true or false for `vim`, got 0'],
    ['"plugins": null', '12: Expected an object for `plugins`, got null'],
    ['"theme": "blue"', '10: Expected "auto", "dark", "light" or an object for `theme`, got "blue"'],
    ['"theme": {"tokens": 1}', '10: Expected `object` for `theme.tokens`, got `1`'],
    ['"defaults": {"depth": -1}', '23: Expected a whole number or null for `depth`, got -1'],
    ['"defaults": {"depth": []}', '23: Expected a whole number or null for `depth`, got an array'],
    ['"maps": {"insert": {"a": 1}}', '26: Expected the name of a key for `a`, got 1']
  ])('%s is refused, and nothing of the file is used', (entry, problem) => {
    const text = `{"version": 1, "prompt": "$",\n${entry}}`
    expect(load(text)).toEqual({config: defaultConfig(), problem: `2:${problem}`})
  })
})

test('a map with an unknown key is refused at its place', () => {
  expect(load('{"version": 1, "maps": {"normal":\n{"ctl-t": "x"}}}').problem).toMatch(/^2:2: Unknown key "ctl-t"/)
})

describe('the command', () => {
  test('writes the file on its first start, by default under ~/.config', async () => {
    const [set, unset] = [launch(), launch({env: {XDG_CONFIG_HOME: ''}})]
    await Promise.all([set.end(), unset.end()])
    expect(fs.readFileSync(set.configFile, 'utf8')).toBe(firstConfigText())
    expect(fs.readFileSync(path.join(unset.home, '.config/hastlight/repl.jsonc'), 'utf8')).toBe(firstConfigText())
  })

  test('takes its prompt, defaults, maps and plugins from the file', async () => {
    const config = {prompt: 'js> ', defaults: {depth: 0}, maps: {insert: {'ctrl-t': 'esc'}}, plugins: {hidden: false}}
    const {output} = await launch({config}).end('[[1]]\n.hidden\n$repl.maps.insert\n')
    expect(output).toBe("js> [ [Array] ]\njs> Invalid REPL keyword\njs> { 'ctrl-t': 'esc' }\njs> ")
  })

  test('gives a broken file one line, goes on, and leaves it as it is', async () => {
    const {end, configFile} = launch({config: '{\n  nope'})
    const output = `hastlight: ${configFile}:2:3: Invalid symbol (using the defaults)\n> 2\n> `
    expect(await end('1 + 1\n')).toEqual({status: 0, output})
    expect(fs.readFileSync(configFile, 'utf8')).toBe('{\n  nope')
  })

  test.each([
    ['.', 'is a directory, not a file'],
    ['missing', 'no such file or directory']
  ])('says that it cannot read the file %s', async (file, reason) => {
    const {output} = await launch({args: ['--config', file]}).end()
    expect(output).toBe(`hastlight: ${file}: ${reason} (using the defaults)\n> `)
  })

  test('needs no config folder that it can write', async () => {
    const file = path.join(temporaryFolder(), 'file')
    fs.writeFileSync(file, '')
    expect(await launch({env: {XDG_CONFIG_HOME: file}}).end('1\n')).toEqual({status: 0, output: '> 1\n> '})
  })

  test('--config names another file, and --no-config reads none', async () => {
    const files = {'own.jsonc': '{"version": 1, "defaults": {"depth": 5}}'}
    const named = await startRepl({files, config: 'broken', args: ['--config', 'own.jsonc']})
    expect(await named.ask('.depth')).toBe('depth is 5')
    expect((await launch({config: 'broken', args: ['--no-config']}).end()).output).toBe('> ')
  })
})
