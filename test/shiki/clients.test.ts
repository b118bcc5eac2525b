// Shiki's clients, in one process on Shiki and in another on our package as it is packed.
import {execFile} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import * as transformers from '@shikijs/transformers'
import {describe, expect, test} from 'vitest'
import {shapeOf} from './clients/shape.ts'

const root = fileURLToPath(new URL('../..', import.meta.url))
const execute = promisify(execFile)

async function runOn(site) {
  const script = path.join(root, 'test/shiki/clients/run.ts')
  const options = {cwd: root, maxBuffer: 2 ** 26, timeout: 180_000}
  return JSON.parse((await execute(process.execPath, ['--import', 'tsx', script, site], options)).stdout)
}

/** Only the dependencies that the package declares are linked, so a missing one fails. */
async function runOnPacked() {
  const site = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hastlight-shiki-')))
  const installed = path.join(site, 'node_modules/shiki')
  try {
    const packed = await execute('npm', ['pack', '--offline', '--silent', path.join(root, 'packages/shiki')], {
      cwd: site
    })
    fs.mkdirSync(installed, {recursive: true})
    await execute('tar', ['-xzf', packed.stdout.trim(), '-C', installed, '--strip-components=1'], {cwd: site})
    for (const name in JSON.parse(fs.readFileSync(path.join(installed, 'package.json'), 'utf8')).dependencies) {
      const link = path.join(site, 'node_modules', name)
      fs.mkdirSync(path.dirname(link), {recursive: true})
      fs.symlinkSync(path.join(root, 'node_modules', name), link, 'junction')
    }
    return await runOn(site)
  } finally {
    fs.rmSync(site, {recursive: true})
  }
}

const [own, real] = await Promise.all([runOnPacked(), runOn(root)])

describe.each([
  ['@shikijs/rehype', ['line highlighted', 'line diff add', 'language-vue', '<span class="shiki'], ['fennel']],
  ['@shikijs/rehype, loading on demand', ['shiki nord'], ['fennel']],
  ['@shikijs/markdown-it', ['line highlighted', 'line diff add'], ['fennel']],
  ['rehype-pretty-code', ['data-highlighted-chars', 'data-rehype-pretty-code-title', 'diff add'], ['fennel']],
  ['Expressive Code', ['is-terminal', 'highlight ins', '<mark>', '>lamps/hall.js<'], ['fennel']],
  ['@shikijs/twoslash', ['twoslash-popup-code', 'twoslash-error', 'twoslash-completion-list', '<data-lsp'], []],
  ['react-shiki', ['line-number', '--shiki-lamp-dark'], []],
  ['@pierre/diffs', ['data-diff-span', 'change-addition'], []]
])('%s', (name, features, lacking) => {
  test('gives the same text, elements, classes and attributes', () => {
    const shape = shapeOf(own[name].output)
    expect(shape).toBe(shapeOf(real[name].output))
    for (const feature of features) expect(shape).toContain(feature)
  })

  test('colours its tokens on our lexer, but for a language that we lack', () => {
    expect(own[name].onTextMate).toEqual(lacking)
    expect(real[name].onTextMate.length).toBeGreaterThan(lacking.length)
    expect(new Set(own[name].output.match(/(?<=<span style=")[^"]+/g)).size).toBeGreaterThan(3)
  })
})

test('@pierre/diffs streams on our lexer, with its state from line to line', () => {
  const name = '@pierre/diffs, streaming'
  expect(own[name]).toEqual({output: {text: real[name].output.text, carried: true}, onTextMate: []})
})

test("the editor of @pierre/diffs gets Shiki's own tokens from `tokenizeLine2`", () => {
  const name = '@pierre/diffs, editing'
  expect(own[name]).toEqual({output: real[name].output, onTextMate: ['python']})
  expect(own[name].output.lines.length).toBeGreaterThan(3)
})

describe('@shikijs/transformers', () => {
  /** What each leaves in some block, which shows that it took effect. */
  const traces = {
    createCommentNotationTransformer: 'line own',
    transformerCompactLineOptions: 'line second',
    transformerMetaHighlight: 'line highlighted',
    transformerMetaWordHighlight: '"highlighted-word">level<',
    transformerNotationDiff: 'diff add">name: hall lamp<',
    'transformerNotationDiff, outside comments': 'diff add">Lamp v1.2<',
    transformerNotationErrorLevel: 'line highlighted warning',
    transformerNotationFocus: 'line focused',
    transformerNotationHighlight: 'line highlighted',
    transformerNotationMap: 'line is-new',
    transformerNotationWordHighlight: '"highlighted-word">level<',
    transformerRemoveComments: '>local level = 1<',
    transformerRemoveLineBreak: '</span><span class="line">',
    transformerRemoveNotationEscape: '[!code ++]',
    transformerRenderIndentGuides: '"indent">  <',
    transformerRenderLineNumber: '"line-number">7<',
    transformerRenderWhitespace: '"tab">\t<',
    transformerStyleToClass: ' __shiki_'
  }

  /** Whether the blank before a removed comment goes with it depends on the colour of the token before. */
  const blocksOf = ({output}) => output.map((html) => shapeOf(html).replace(/ +(?=<\/span>(?:\n|<\/code>))/g, ''))

  test('each export is run, but for those that only read a string', () => {
    const others = Object.keys(transformers).filter((name) => !(name in traces))
    expect(others.sort()).toEqual(['findAllSubstringIndexes', 'parseMetaHighlightString', 'parseMetaHighlightWords'])
  })

  test.each(Object.entries(traces))('%s gives the same blocks', (name, trace) => {
    const blocks = blocksOf(own[name])
    expect(blocks).toEqual(blocksOf(real[name]))
    expect(blocks.join('')).toContain(trace)
    expect(own[name].onTextMate).toEqual([])
    expect(real[name].onTextMate).toContain('python')
  })
})
