// The least that a page's script holds to highlight the languages of blocks.ts with each contender.
import {build} from 'esbuild'
import {blockLanguages} from './blocks.ts'
import type {Output} from './contenders.ts'
import {packageRoot} from './programs.ts'

export const PAGE_BLOCKS = 24

export interface PageProgram {
  /** Stands in for what the bundle asks of a browser. */
  host?: string
  setup: string
  /** Expressions that highlight `code` in the language `lang`. */
  calls: Partial<Record<Output, string>>
}

const list = blockLanguages.join(', ')
const importEach = (folder: string) =>
  blockLanguages.map((name) => `import ${name} from '${folder}/${name}'`).join('\n')

export const pagePrograms: Record<string, PageProgram> = {
  hastlight: {
    setup: `import {highlight, highlightToHtml, register} from 'hastlight/core'
      ${importEach('hastlight')}
      for (const language of [${list}]) register(language)`,
    calls: {tree: 'highlight(code, lang)', html: 'highlightToHtml(code, lang)'}
  },
  refractor: {
    host: 'const document = {createElement: () => ({})};',
    setup: `import {refractor} from 'refractor/core'
      ${importEach('refractor')}
      for (const language of [${list}]) refractor.register(language)`,
    calls: {tree: 'refractor.highlight(code, lang)'}
  },
  prism: {
    setup: `import Prism from 'prismjs/components/prism-core.js'
      ${['clike', ...blockLanguages].map((name) => `import 'prismjs/components/prism-${name}.js'`).join('\n')}`,
    calls: {html: 'Prism.highlight(code, Prism.languages[lang], lang)'}
  },
  lowlight: {
    setup: `import {createLowlight} from 'lowlight'
      ${importEach('highlight.js/lib/languages')}
      const lowlight = createLowlight({${list}})`,
    calls: {tree: 'lowlight.highlight(lang, code)'}
  },
  shiki: {
    setup: `import {createHighlighterCoreSync} from 'shiki/core'
      import {createJavaScriptRegexEngine} from 'shiki/engine/javascript'
      import theme from 'shiki/themes/github-light.mjs'
      ${importEach('@shikijs/langs')}
      const engine = createJavaScriptRegexEngine()
      const shiki = createHighlighterCoreSync({engine, langs: [${list}], themes: [theme]})`,
    calls: {tree: 'shiki.codeToHast(code, {lang, theme})', html: 'shiki.codeToHtml(code, {lang, theme})'}
  },
  'sugar-high': {
    setup: `import {highlight} from 'sugar-high'`,
    calls: {html: 'highlight(code, {lang})'}
  },
  pierre: {
    setup: `import {createHighlighter} from '@pierre/highlights/core'
      import theme from '@pierre/highlights/themes/pierre-light'
      ${importEach('@pierre/highlights/langs')}
      const pierre = await createHighlighter({langs: [...new Set([${list}])], themes: [theme]})
      const decoder = new TextDecoder()`,
    calls: {html: 'decoder.decode(pierre.codeToHtml(code, {lang, theme}))'}
  }
}

/** A script that defines the global `highlightBlock`, and whose value is a promise of that. */
export async function bundlePage(name: string, output: Output, host = ''): Promise<string> {
  const {setup, calls} = pagePrograms[name]
  const {outputFiles} = await build({
    stdin: {
      contents: `${setup}\nglobalThis.highlightBlock = (code, lang) => ${calls[output]}`,
      resolveDir: packageRoot
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false
  })
  return `(async () => {'use strict';${host}${outputFiles[0].text}})()`
}
