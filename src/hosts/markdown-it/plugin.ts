import {parseFence, splitInfo} from '../../block/fence.ts'
import {createHtmlPages, fenceToHtml, inlineCodeToHtml} from '../../block/html.ts'
import {type BlockOptions, settingsOf} from '../../block/options.ts'
import {typeError} from '../../errors/type-error.ts'
import {findHostBlock, type HostBlock} from './host-block.ts'

interface Token {
  type: string
  content: string
  info: string
  attrs: unknown[] | null
  map: [number, number] | null
  children: Token[] | null
}

type Rule = (tokens: Token[], index: number, options: object, ...rest: unknown[]) => string

/** The part of a markdown-it instance that is used, so that the types need no further package. */
export interface MarkdownIt {
  core: {ruler: {push(name: string, rule: (state: {tokens: Token[]}) => void): void}}
  renderer: {rules: object}
  utils: {escapeHtml(text: string): string; unescapeAll(text: string): string}
}

/**
 * A markdown-it plugin that gives each code block the HTML that the rehype plugin gives it.
 *
 * @example markdownIt().use(markdownItHastlight, {skip: ['mermaid']})
 */
export function markdownItHastlight(md: MarkdownIt, options?: Readonly<BlockOptions> | null): void {
  if (!md?.renderer?.rules) throw typeError('MarkdownIt', 'md', md, ': write `md.use(plugin, options)`')
  const settings = settingsOf(options ?? {})
  const rules = md.renderer.rules as Record<string, Rule>
  const pageOf = createHtmlPages(settings)

  const ownRules = new (md.renderer.constructor as new () => {rules: Record<string, Rule>})().rules

  for (const type of ['fence', 'code_block']) {
    const previous = rules[type]
    rules[type] = (tokens, index, options, ...rest) => {
      const token = tokens[index]
      const renderByHost = () => previous(tokens, index, options, ...rest)
      const render = (attributes?: HostBlock['attributes']) => {
        const {content: text, info, map} = token
        const block = {
          text,
          info,
          line: map ? map[0] + 1 : undefined,
          attributes,
          decodeName: md.utils.unescapeAll,
          renderByHost
        }
        return fenceToHtml(block, settings, pageOf(tokens))
      }
      if (previous === ownRules[type] && !token.attrs) return render()
      if (settings.isSkipped(parseFence(...splitInfo(token.info)).language)) return renderByHost()
      // Other plugins have had their say, so ours takes the place of the plain block in what they make.
      const html = previous(tokens, index, {...options, highlight: null, langPrefix: 'language-'}, ...rest)
      const found = findHostBlock(html, md.utils.escapeHtml(token.content))
      const block = withoutInterpolation(render(found?.attributes))
      return found ? found.before + block.slice(0, -1) + found.after : block
    }
  }

  if (!settings.inlineCode) return
  const lines = new WeakMap<Token, number>()
  const previous = rules.code_inline
  md.core.ruler.push('hastlight_lines', ({tokens}) => findInlineLines(tokens, lines))
  rules.code_inline = (tokens, index, ...rest) =>
    inlineCodeToHtml(tokens[index].content, settings, pageOf(tokens), lines.get(tokens[index])) ??
    previous(tokens, index, ...rest)
}

/** A host that wraps blocks may compile its page as a Vue template, as VitePress does, where `{{` would be run. */
const withoutInterpolation = (html: string) => html.replace(/\{(?=\{)/g, '&#x7B;')

/** Only blocks have a place, so the line of inline code is its block's, and one more for each break before it. */
function findInlineLines(blocks: Token[], lines: WeakMap<Token, number>): void {
  let line = 0
  for (const {map, children} of blocks) {
    if (map) line = map[0] + 1
    for (const token of children ?? []) {
      if (token.type === 'code_inline') lines.set(token, line)
      else if (token.type === 'softbreak' || token.type === 'hardbreak') line++
    }
  }
}
