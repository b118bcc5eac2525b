import {describe, expect, test} from 'vitest'
import {createHighlighter, refractor} from '../../core.ts'
import json from '../../lang/json.ts'
import markup from '../../lang/markup.ts'
import tsx from '../../lang/tsx.ts'

describe('names', () => {
  test('plain text is there from the start', () => {
    const {highlight, listLanguages} = createHighlighter()
    expect(listLanguages()).toEqual(['plain', 'plaintext', 'text', 'txt'])
    expect(highlight('a < 1', 'txt')).toEqual({type: 'root', children: [{type: 'text', value: 'a < 1'}]})
  })

  test('`none` and `output` are plain text, unless a language takes the name', () => {
    const {alias, highlight} = createHighlighter([json])
    alias('json', 'output')
    expect(highlight('1', 'None')).toEqual(highlight('1', 'txt'))
    expect(highlight('1', 'output')).toEqual(highlight('1', 'json'))
    expect(createHighlighter().highlight('1', 'output')).toEqual(highlight('1', 'txt'))
  })

  test('a language brings its aliases and what it is built on, once', () => {
    const {register, listLanguages} = createHighlighter()
    register(tsx)
    register(tsx)
    expect(listLanguages().slice(4).sort()).toEqual(
      'cjs cts javascript javascriptreact js jsx mjs mts node ts tsx typescript typescriptreact'.split(' ')
    )
  })

  test('a name or an alias that is taken keeps its language', () => {
    const {register, languages} = createHighlighter([json])
    const own = {...tsx, uses: [], name: 'jsonc', aliases: ['JSON', 'text', 'mine']}
    register(own)
    expect(['jsonc', 'json', 'text', 'mine'].map((name) => languages[name].name)).toEqual([
      'json',
      'json',
      'plain',
      'jsonc'
    ])
  })

  test('letter case does not count', () => {
    const {highlight, registered} = createHighlighter([json])
    expect(registered('JSON')).toBe(true)
    expect(highlight('1', 'Json')).toEqual(highlight('1', 'json'))
  })

  test('`alias` takes a name or a list, alone or in a map', () => {
    const {alias, languages} = createHighlighter([json])
    alias('json', 'a')
    alias('a', ['b', 'C'])
    alias({json: 'd', webmanifest: ['e']})
    expect([...'abcde'].map((name) => languages[name])).toEqual(Array(5).fill(json))
  })

  test('a highlighter of its own leaves the shared one alone', () => {
    createHighlighter([json])
    expect(refractor.registered('json')).toBe(false)
  })

  test('xml is not html', () => {
    const {highlightToHtml} = createHighlighter([markup, tsx])
    expect(highlightToHtml('<script>let a</script>', 'html')).toContain('keyword')
    expect(highlightToHtml('<script>let a</script>', 'xml')).not.toContain('keyword')
  })
})

describe('errors', () => {
  const {highlight, highlightToHtml, register, registered, alias} = createHighlighter([json])

  test.each(['x', '', 'constructor', '__proto__', 'json-json'])('`%s` is unknown', (name) => {
    const message = `Unknown language: \`${name}\` is not registered`
    expect(registered(name)).toBe(false)
    expect(() => highlight('', name)).toThrow(message)
    expect(() => highlightToHtml('', name)).toThrow(message)
    expect(() => alias(name, 'y')).toThrow(message)
  })

  test.each([
    [() => highlight(true, 'json'), 'Expected `string` for `value`, got `true`'],
    [() => highlight(Object.create(null), 'json'), 'Expected `string` for `value`, got `object`'],
    [() => highlight('a'), 'Expected `string` for `name`, got `undefined`'],
    [() => registered(1), 'Expected `string` for `name`, got `1`'],
    [() => alias('json', [null]), 'Expected `string` for `alias`, got `null`'],
    [() => register('json'), 'Expected `Language` for `language`, got `json`'],
    [() => register(() => {}), '`fromPrism`'],
    [() => createHighlighter(json), 'Expected `Array` for `languages`, got `object`'],
    [() => createHighlighter([], {maxLength: '1'}), 'Expected `number` for `maxLength`, got `1`']
  ])('a wrong type says what was given: %#', (call, message) => {
    expect(call).toThrow(TypeError)
    expect(call).toThrow(message)
  })
})
