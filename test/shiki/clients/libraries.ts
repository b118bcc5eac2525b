// Each client, used as its own manual says. A run gives HTML, or data that must be equal as it is.
import fs from 'node:fs'
import path from 'node:path'
import {getSharedHighlighter} from '@pierre/diffs'
import {TextDocument} from '@pierre/diffs/edit'
import {preloadMultiFileDiff} from '@pierre/diffs/ssr'
import markdownItShiki from '@shikijs/markdown-it'
import rehypeShiki from '@shikijs/rehype'
import {transformerMetaHighlight, transformerNotationDiff, transformerNotationHighlight} from '@shikijs/transformers'
import {rendererClassic, rendererRich, transformerTwoslash} from '@shikijs/twoslash'
import MarkdownIt from 'markdown-it'
import {createElement} from 'react'
import rehypeExpressiveCode from 'rehype-expressive-code'
import rehypePrettyCode from 'rehype-pretty-code'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {codeToHtml} from 'shiki'
import {unified} from 'unified'
import {olderTypeScript} from './resolve.ts'

const page = fs.readFileSync(new URL('page.md', import.meta.url), 'utf8')
const langs = ['ts', 'js', 'python', 'sh', 'yaml', 'vue', 'diff', 'md', 'fennel']
const themes = {light: 'github-light', dark: 'nord'}
const transformers = [transformerMetaHighlight(), transformerNotationDiff(), transformerNotationHighlight()]

const throughRehype = async (plugin, options) =>
  String(await unified().use(remarkParse).use(remarkRehype).use(plugin, options).use(rehypeStringify).process(page))

const typed = `// @errors: 2322 2339
interface Lamp {
  /** From 0 to 1. */
  level: number
}
// ---cut---
const hall: Lamp = {level: 'low'}
const label = \`At \${hall.level}%\`
//    ^?
hall.le
//     ^|
`

async function twoslash() {
  const twoslashOptions = {tsLibDirectory: path.dirname(olderTypeScript), compilerOptions: {lib: ['es5'], types: []}}
  let html = ''
  for (const renderer of [rendererRich(), rendererClassic()]) {
    const transformers = [transformerTwoslash({renderer, twoslashOptions})]
    html += await codeToHtml(typed, {lang: 'ts', themes, transformers})
  }
  return html
}

const before = 'def cost(watts):\n    """In kilowatt\n    hours."""\n    return watts * 24  # a day\n'
const after = before.replace('24  # a day', '168  # a week').replace('cost(watts', 'cost(watts, rate')

const diffsHighlighter = () => getSharedHighlighter({themes: Object.values(themes), langs: ['python']})

export const runs = {
  '@shikijs/rehype': () =>
    throughRehype(rehypeShiki, {langs, themes, transformers, inline: 'tailing-curly-colon', addLanguageClass: true}),

  '@shikijs/rehype, loading on demand': () =>
    throughRehype(rehypeShiki, {langs: [], lazy: true, theme: 'nord', defaultLanguage: 'text'}),

  '@shikijs/markdown-it': async () =>
    new MarkdownIt().use(await markdownItShiki({langs, themes, transformers, defaultColor: false})).render(page),

  'rehype-pretty-code': () => throughRehype(rehypePrettyCode, {theme: themes, transformers, defaultLang: 'plaintext'}),

  'Expressive Code': () => throughRehype(rehypeExpressiveCode, {}),

  '@shikijs/twoslash': twoslash,

  async '@pierre/diffs'() {
    const [oldFile, newFile] = [before, after].map((contents) => ({name: 'cost.py', contents}))
    return (await preloadMultiFileDiff({oldFile, newFile, options: {theme: themes}})).prerenderedHTML
  },

  async '@pierre/diffs, streaming'() {
    const tokenizer = (await diffsHighlighter()).createStreamTokenizer({lang: 'python', theme: 'nord'})
    const tokens = []
    for (const chunk of after.match(/.{1,7}/gs)) tokens.push(...(await tokenizer.enqueue(chunk)).stable)
    const colorOf = (word) => tokens.find(({content}) => content.includes(word)).color
    // The string's second line has the colour of its first only if the state was carried over.
    return {text: tokens.map(({content}) => content).join(''), carried: colorOf('hours') === colorOf('kilowatt')}
  },

  async '@pierre/diffs, editing'() {
    // The editor plans background work by messages, but `flush` does that work at once.
    Object.assign(globalThis, {addEventListener() {}, removeEventListener() {}, postMessage() {}})
    const textDocument = new TextDocument('cost.py', before, 'python')
    const tokenizer = (await diffsHighlighter()).createEditorTokenizer({
      textDocument,
      theme: 'nord',
      onDeferTokenize() {}
    })
    tokenizer.setTheme('github-light')
    const lines = [...tokenizer.flush()]
    const ranges = tokenizer.getStringCommentRegexpRangesInLine(3)
    tokenizer.dispose()
    return {lines, ranges}
  },

  // It comes last, since it leaves a `window` that the others would notice.
  async 'react-shiki'() {
    const {JSDOM} = await import('jsdom')
    const {window} = new JSDOM()
    Object.assign(globalThis, {window, document: window.document})
    const {createRoot} = await import('react-dom/client')
    const {body} = window.document
    for (const [entry, language] of [
      ['react-shiki', 'python'],
      ['react-shiki/web', 'js']
    ]) {
      const {ShikiHighlighter} = await import(entry)
      const main = body.appendChild(window.document.createElement('main'))
      const props = {language, theme: themes, cssVariablePrefix: '--shiki-lamp-', showLineNumbers: true}
      createRoot(main).render(createElement(ShikiHighlighter, props, 'level = max(1, 2)\nprint("<on>")'))
      while (!main.querySelector('.shiki')) await new Promise((resolve) => setTimeout(resolve, 5))
    }
    return body.innerHTML
  }
}
