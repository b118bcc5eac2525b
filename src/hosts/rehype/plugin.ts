import type {Element, Parents, Root, RootContent} from 'hast'
import {fillBlock, withFrames} from '../../block/block.ts'
import {fillInlineCode} from '../../block/inline-code.ts'
import type {Warner} from '../../block/meta.ts'
import {type BlockOptions, settingsOf} from '../../block/options.ts'
import {createPage} from '../../block/page.ts'
import {languageOf, readFence} from './fence.ts'
import {highlightInMdsvex, isMdsvexFile} from './mdsvex.ts'

/** The part of a `VFile` that is used, so that the types need no further package. */
interface File {
  message(
    reason: string,
    options: {place: Element['position'] | {line: number; column: number}; ruleId: string; source: string}
  ): unknown
  toString(): string
}

/**
 * A rehype plugin that highlights each code block by its `language-*` class and its fence's meta.
 *
 * @example unified().use(remarkParse).use(remarkRehype).use(rehypeHastlight, {skip: ['mermaid']})
 */
export function rehypeHastlight(options?: Readonly<BlockOptions> | null): (tree: Root, file?: File) => undefined {
  const settings = settingsOf(options ?? {})

  return (tree, file) => {
    const page = createPage(settings)
    let text: string | undefined
    // Markdown's offsets do not count a byte order mark.
    const source = () => (text ??= String(file ?? '').replace(/^\uFEFF/, ''))

    function warnerOf(element: Element, pre = element): Warner {
      const whole = element.position ?? pre.position
      return (language) => (ruleId, reason, offset) => {
        // HTML and an indented block have no fence, so their code begins on their first line.
        const lacksFence = offset && /[^`~]/.test(source()[whole?.start.offset ?? -1] ?? '')
        const line = (whole?.start.line ?? 0) + (offset ?? 0) - (lacksFence ? 1 : 0)
        const place = whole && offset ? {line, column: whole.start.column} : whole
        Object.assign(file?.message(reason, {place, ruleId, source: 'hastlight'}) ?? {}, {language})
        settings.onMessage?.({ruleId, reason, language, line})
      }
    }

    /** Highlights the code in a `pre`, and returns what is to stand in its place. */
    function blockOf(pre: Element): Element[] {
      const frames = codesOf(pre).flatMap(
        (code) =>
          fillBlock({pre, code, fence: readFence(pre, code, source), page, warner: warnerOf(code, pre)}, settings) ?? []
      )
      return withFrames(pre, frames, settings)
    }

    const mdsvexLines = isMdsvexFile(file) && source().split(/\r\n?|\n/)
    const highlight = (pre: Element) => (mdsvexLines ? highlightInMdsvex(pre, mdsvexLines, blockOf) : blockOf(pre))

    function visit(parent: Parents): void {
      let hasBlock = false
      for (const child of parent.children) {
        if (isElement(child, 'pre')) hasBlock = true
        else if (
          settings.inlineCode &&
          isElement(child, 'code') &&
          fillInlineCode(child, settings, page, warnerOf(child))
        )
          continue
        else if (isElement(child, 'template') && child.content) visit(child.content)
        else if ('children' in child) visit(child)
      }
      if (hasBlock)
        parent.children = parent.children.flatMap((node) => (isElement(node, 'pre') ? highlight(node) : node))
    }

    visit(tree)
  }
}

/** A `pre` that names a language and has no `code` is itself the code. */
function codesOf(pre: Element): Element[] {
  if (!languageOf(pre) || holdsCode(pre)) return pre.children.filter((child) => isElement(child, 'code'))
  return [{type: 'element', tagName: 'code', properties: {}, children: pre.children}]
}

function holdsCode({children}: Element): boolean {
  return children.some((child) => child.type === 'element' && (child.tagName === 'code' || holdsCode(child)))
}

function isElement<Name extends string>(node: RootContent, name: Name): node is Element & {tagName: Name} {
  return node.type === 'element' && node.tagName === name
}
