import {createHtmlPages, fenceToHtml, inlineCodeToHtml} from '../../block/html.ts'
import {type BlockOptions, settingsOf} from '../../block/options.ts'

interface CodeToken {
  raw: string
  text: string
  lang?: string | undefined
  escaped?: boolean | undefined
}

/** The part of marked's `MarkedExtension` that is used, so that the types need no further package. */
export interface MarkedExtension {
  renderer: {
    /** Before marked 13, these get a token's fields. */
    code(token: CodeToken | string, lang?: string, escaped?: boolean): string | false
    codespan(token: {raw: string; text: string} | string): string | false
  }
}

/** marked has no table of names, as it leaves them to the browser. These are the ones that markup needs. */
const named: Record<string, string> = {
  '&#39;': "'",
  '&amp;': '&',
  '&apos;': "'",
  '&gt;': '>',
  '&lt;': '<',
  '&nbsp;': '\u00A0',
  '&quot;': '"'
}

const decodeName = (reference: string): string => named[reference] ?? reference

/** CommonMark asks for this, and marked does not do it. */
const withoutNul = (text: string): string => text.replaceAll('\0', '\uFFFD')

/**
 * Makes an extension of marked that gives each code block the HTML that the rehype plugin gives it.
 *
 * @example new Marked(markedHastlight({skip: ['mermaid']}))
 */
export function markedHastlight(options?: Readonly<BlockOptions> | null): MarkedExtension {
  const settings = settingsOf(options ?? {})
  let isDeclining = false
  const pages = createHtmlPages(settings)
  // marked gives its renderer a new parser for each document.
  const pageOf = (renderer: object) => pages((renderer as {parser?: object}).parser ?? {})

  return {
    // Without this, marked 13 gives fields, and passes them on to a renderer that takes tokens.
    ...{useNewRenderer: true},
    renderer: {
      code(given, lang, escaped) {
        const token = typeof given === 'string' ? {raw: '', text: given, lang, escaped} : given
        // The text of an escaped token is another highlighter's HTML.
        if (token.escaped || isDeclining) return false
        // The only way to the renderers before this one is to be asked again, and to decline.
        const renderByHost = () => {
          isDeclining = true
          try {
            return this.code(given, lang, escaped) || ''
          } finally {
            isDeclining = false
          }
        }
        const [text, info] = [token.text, infoOf(token)].map(withoutNul)
        return fenceToHtml({text, info, decodeName, renderByHost}, settings, pageOf(this))
      },
      codespan(given) {
        if (!settings.inlineCode) return false
        const {raw, text} = typeof given === 'string' ? {raw: '', text: given} : given
        // Before marked 15, the text comes escaped.
        const code = raw.replaceAll('\n', ' ').includes(text) ? text : text.replace(/&#?\w+;/g, decodeName)
        return inlineCodeToHtml(withoutNul(code), settings, pageOf(this)) || false
      }
    }
  }
}

/** `lang` has lost its backslashes, so `\&amp;` looks like a reference. It counts if an extension has changed it. */
function infoOf({raw, lang = ''}: CodeToken): string {
  const [, written = ''] = /^ {0,3}(?:`{3,}|~{3,})([^\n]*)/.exec(raw) ?? []
  const bare = (info: string) => info.replaceAll('\\', '').trim()
  return bare(written) === bare(lang) ? written : lang
}
