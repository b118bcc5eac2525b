import {expect, test} from 'vitest'
import {createProject} from './install.ts'

test('documents and streams work from the packed package, with the shared registry', () => {
  const output = createProject().evaluate(`
    import {isDeepStrictEqual} from 'node:util'
    import {createHighlighter, highlight, toLines} from 'hastlight'
    import json from 'hastlight/lang/json'
    import {createDocument, createHighlightStream} from 'hastlight/stream'

    const text = '<script>\\r\\n/* a\\nb */ 1\\n</script>\\n<p>'
    const edited = text.replace('a', 'c')
    const code = createDocument('html')
    for (const character of text) code.append(character)
    const before = code.tree
    code.update(edited)

    const lines = []
    for await (const line of ReadableStream.from(text).pipeThrough(createHighlightStream('html'))) lines.push(line)

    const own = createDocument('json', {highlighter: createHighlighter([json], {prefix: 'x-'})})
    own.append('1')

    console.log(JSON.stringify({
      appended: isDeepStrictEqual(before, toLines(highlight(text, 'html'))),
      edited: isDeepStrictEqual(code.tree, toLines(highlight(edited, 'html'))),
      streamed: isDeepStrictEqual(lines, before.children),
      origins: code.tree.children.map((line) => before.children.indexOf(line)),
      window: isDeepStrictEqual(code.lines(1, 3), code.tree.children.slice(1, 3)),
      classes: own.tree.children[0].children[0].properties.className
    }))
  `)
  expect(JSON.parse(output)).toEqual({
    appended: true,
    edited: true,
    streamed: true,
    origins: [0, -1, 2, 3, 4],
    window: true,
    classes: ['x-token', 'x-number']
  })
})
