// What a user writes for each interface, and what they would write in its place. Both sides do the same job.
import {blockLanguages} from '../blocks.ts'
import {pagePrograms} from '../page-programs.ts'

/** The top of a module, and an expression that does the job on `code` in the language `lang`. It may be a promise. */
export type Program = [setup: string, call: string]

export interface Job {
  name: string
  peer: string
  /** A `command` is a whole process, which reads `code` from a file. */
  host: 'node' | 'browser' | 'command'
  /** The only language that the job takes. */
  language?: string
  ours: Program | 'the command'
  theirs: Program
  /** The host's share, with no highlighting. */
  floor?: Program
}

const names = JSON.stringify(blockLanguages)
const prism = pagePrograms.prism.setup
const refractor = pagePrograms.refractor.setup
const highlightJs = "import hljs from 'highlight.js/lib/common'"

const sources = `import light from 'tm-themes/themes/github-light.json'
  import dark from 'tm-themes/themes/github-dark.json'`
const themes = `${sources}
  import 'hastlight'
  import {fromVsCode} from 'hastlight/themes'
  const theme = {light: fromVsCode(light), dark: fromVsCode(dark)}`
const shiki = `${sources}
  import {createHighlighter} from 'shiki'
  const shiki = await createHighlighter({themes: [light, dark], langs: ${names}})`

const fence = '`~~~~~~` + lang + `\n` + code + `\n~~~~~~`'

const markdownIt = (setup: string, parser: string): Program => [
  `import markdownIt from 'markdown-it'; ${setup}; const parser = ${parser}`,
  `parser.render(${fence})`
]

const marked = (setup: string, extension: string): Program => [
  `import {Marked} from 'marked'; ${setup}; const parser = new Marked(${extension})`,
  `parser.parse(${fence})`
]

/** Both plugins remember texts, so each starts with a new number. */
const streamdown = (entry: string): Program => [
  `import {createCodePlugin} from '${entry}'
  const plugin = createCodePlugin()
  const themes = plugin.getThemes()
  let count = 0`,
  `new Promise((resolve) => {
    const result = plugin.highlight({code: count++ + ' ' + code, language: lang, themes}, resolve)
    if (result) resolve(result)
  })`
]

/** The text goes in as chunks of 4 kB, and each line comes out. */
const stream = (setup: string, transform: string): Program => [
  `${setup}
  async function pump(code, {readable, writable}) {
    const writer = writable.getWriter()
    for (let start = 0; start < code.length; start += 4096) writer.write(code.slice(start, start + 4096))
    writer.close()
    for (const reader = readable.getReader(); !(await reader.read()).done; );
  }
  function atEnd(linesOf) {
    let text = ''
    return new TransformStream({
      transform(chunk) { text += chunk },
      flush(controller) { for (const line of linesOf(text)) controller.enqueue(line) }
    })
  }`,
  `pump(code, ${transform})`
]

const splitTree = `function split(parent) {
    const lines = [{...parent, children: []}]
    for (const child of parent.children) {
      const parts = child.children ? split(child) : child.value.split('\\n').map((value) => ({type: 'text', value}))
      parts.forEach((part, index) => index ? lines.push({...parent, children: [part]}) : lines.at(-1).children.push(part))
    }
    return lines
  }`

/** The text grows by 20 characters, or by a twentieth if that is more, and React commits each step. */
const growing = (setup: string, element: string): Program => [
  `import {createElement} from 'react'
  import {flushSync} from 'react-dom'
  import {createRoot} from 'react-dom/client'
  ${setup}
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  function grow(code, language) {
    const step = Math.max(20, Math.ceil(code.length / 20))
    for (let end = step; end < code.length + step; end += step) {
      const value = code.slice(0, end)
      flushSync(() => root.render(${element}))
    }
    flushSync(() => root.render(null))
  }`,
  'grow(code, lang)'
]

const inPage = (setup: string, highlight: string): Program => [
  `${setup}
  function show(textContent, lang) {
    const pre = document.createElement('pre')
    pre.append(Object.assign(document.createElement('code'), {className: 'language-' + lang, textContent}))
    document.body.replaceChildren(pre)
    return document.body
  }`,
  `${highlight}(show(code, lang))`
]

const redeyed = (entry: string): Program => [
  `import redeyed from '${entry}'
  const types = ['Boolean', 'Identifier', 'Null', 'Numeric', 'String', 'Keyword', 'Punctuator', 'Line', 'Block']
  const config = Object.fromEntries(types.map((type) => [type, {_default: '<' + type + '>:</>'}]))`,
  'redeyed(code, config).code'
]

/** What redeyed's result must hold, made from tokens that are already known. */
const knownTokens = `import redeyed from 'hastlight/redeyed'
  const known = new Map()
  function rebuild(code) {
    if (!known.has(code)) known.set(code, redeyed(code, {}).tokens)
    let text = ''
    globalThis.tokens = known.get(code).map(({type, range, loc: {start, end}}) => {
      const value = code.slice(range[0], range[1])
      text += type + value + '</>'
      const loc = {start: {line: start.line, column: start.column}, end: {line: end.line, column: end.column}}
      return {type, value, range: [range[0], range[1]], loc}
    })
    return text
  }`

const keywords = 'break catch continue do else finally for function if in instanceof new null return throw try while'

/** unilight is not on npm. The nearest job is Prism's one grammar for any language, with the letters then swapped. */
const swapLetters = `${prism}
  const swapFrom = (start) => (text) => text.replace(/[a-z]/gi, (letter) =>
    String.fromCodePoint(start + letter.charCodeAt(0) - (letter < 'a' ? 65 : 71)))
  const swaps = {keyword: swapFrom(0x1d5d4), comment: swapFrom(0x1d608)}
  const write = (token) => typeof token === 'string' ? token
    : Array.isArray(token) ? token.map(write).join('') : (swaps[token.type] ?? write)(token.content)`

export const jobs: Job[] = [
  {
    name: 'tokenize',
    peer: 'Shiki',
    host: 'node',
    ours: [`${themes}; import {tokenize} from 'hastlight/tokens'`, 'tokenize(code, lang, {theme: theme.dark})'],
    theirs: [shiki, 'shiki.codeToTokens(code, {lang, theme: dark.name})']
  },
  {
    name: 'highlightBlock',
    peer: 'Shiki',
    host: 'node',
    ours: [`${themes}; import {highlightBlock} from 'hastlight/block'`, 'highlightBlock(code, lang, {theme})'],
    theirs: [shiki, 'shiki.codeToHast(code, {lang, themes: {light: light.name, dark: dark.name}})']
  },
  {
    name: 'markdown-it',
    peer: 'Shiki',
    host: 'node',
    ours: markdownIt(
      `${themes}; import plugin from 'hastlight/markdown-it'`,
      'markdownIt().use(plugin, {theme: theme.dark})'
    ),
    theirs: markdownIt(
      shiki,
      'markdownIt({highlight: (code, lang) => shiki.codeToHtml(code, {lang, theme: dark.name})})'
    )
  },
  {
    name: 'Streamdown',
    peer: '@streamdown/code',
    host: 'node',
    ours: streamdown('hastlight/streamdown'),
    theirs: streamdown('@streamdown/code')
  },
  {
    name: 'marked',
    peer: 'highlight.js',
    host: 'node',
    ours: marked("import 'hastlight'; import extension from 'hastlight/marked'", 'extension()'),
    theirs: marked(
      highlightJs,
      "{renderer: {code: ({text, lang}) => '<pre><code>' + hljs.highlight(text, {language: lang}).value + '</code></pre>'}}"
    ),
    floor: marked('', '{renderer: {code: ({text}) => text}}')
  },
  {
    name: 'stream',
    peer: 'refractor',
    host: 'node',
    ours: stream(
      "import 'hastlight'; import {createHighlightStream} from 'hastlight/stream'",
      'createHighlightStream(lang)'
    ),
    theirs: stream(`${refractor}; ${splitTree}`, 'atEnd((text) => split(refractor.highlight(text, lang)))'),
    floor: stream('', "atEnd((text) => text.split('\\n'))")
  },
  {
    name: 'LiveCode',
    peer: 'react-refractor',
    host: 'browser',
    ours: growing(
      "import 'hastlight'; import {LiveCode} from 'hastlight/react'",
      'createElement(LiveCode, {language}, value)'
    ),
    theirs: growing(
      `${refractor}; import {Refractor} from 'react-refractor'`,
      'createElement(Refractor, {language, value})'
    ),
    floor: growing('', "createElement('pre', null, createElement('code', null, value))")
  },
  {
    name: 'highlightAll',
    peer: 'Prism',
    host: 'browser',
    ours: inPage("import 'hastlight'; import {highlightAll} from 'hastlight/dom'", 'highlightAll'),
    theirs: inPage(prism, 'Prism.highlightAllUnder'),
    // The least that a highlighter can do to a page: put in copies of nodes that it already has.
    floor: inPage(
      `${prism}
      const done = new Map()
      function fill(body) {
        const code = body.querySelector('code')
        const key = code.className + code.textContent
        if (done.has(key)) return code.replaceWith(done.get(key).cloneNode(true))
        Prism.highlightElement(code)
        done.set(key, code)
      }`,
      'fill'
    )
  },
  {
    name: 'redeyed',
    peer: 'redeyed',
    host: 'node',
    language: 'javascript',
    ours: redeyed('hastlight/redeyed'),
    theirs: redeyed('redeyed'),
    floor: [knownTokens, 'rebuild(code)']
  },
  {
    name: 'unilight',
    peer: 'Prism',
    host: 'node',
    ours: [
      `import {highlight} from 'hastlight/unilight'; const words = '${keywords}'.split(' ')`,
      'highlight(code, words)'
    ],
    theirs: [swapLetters, 'write(Prism.tokenize(code, Prism.languages.clike))']
  },
  {
    name: 'command',
    peer: 'highlight.js',
    host: 'command',
    language: 'javascript',
    ours: 'the command',
    theirs: [highlightJs, 'hljs.highlight(code, {language: lang}).value'],
    floor: ['', 'code']
  }
]
