// In mdsvex's tree a text is Svelte source: code comes with `<>{}` escaped, and each text is written out as it is.
import type {Element, ElementContent} from 'hast'

const references: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '{': '&#123;', '}': '&#125;'}
const escapedOrNot = /[<>{}]|&(?:lt|gt|#123|#125);/g

/** A block that scrolls must take the focus, and Svelte would warn of each one that does. */
const ALLOW_TABINDEX = '<!-- svelte-ignore a11y_no_noninteractive_tabindex -->'

/** mdsvex makes its file from these two fields, of which a `VFile` has at most the first. */
export const isMdsvexFile = (file: object | undefined): boolean => !!file && 'contents' in file && 'filename' in file

/** Lets `highlight` work on the code as it was written. A block that another plugin has changed is left alone. */
export function highlightInMdsvex(
  pre: Element,
  sourceLines: readonly string[],
  highlight: (pre: Element) => Element[]
): ElementContent[] {
  const [code] = pre.children
  if (code?.type !== 'element' || code.children.length !== 1) return [pre]
  const [text] = code.children
  const fenceLine = code.position?.start.line
  if (text.type !== 'text' || !fenceLine) return [pre]
  const lines = text.value.split('\n').map((line, index) => asWritten(line, sourceLines[fenceLine + index] ?? ''))
  text.value = lines.join('\n')
  return highlight(pre).flatMap(toSvelte)
}

/** mdsvex does not escape `&`, so only the source tells `<` from `&lt;`. A quote's `>` may stand before the code there. */
function asWritten(line: string, sourceLine: string): string {
  const written = sourceLine.match(escapedOrNot) ?? []
  let index = written.length - (line.match(escapedOrNot)?.length ?? 0)
  return line.replace(escapedOrNot, (escaped) => written[index++] ?? escaped)
}

function toSvelte(node: ElementContent): ElementContent[] {
  if (node.type === 'text') return [{...node, value: node.value.replace(/[&<>{}]/g, (sign) => references[sign])}]
  if (node.type !== 'element') return [node]
  const element = {...node, children: node.children.flatMap(toSvelte)}
  return node.tagName === 'pre' ? [{type: 'text', value: ALLOW_TABINDEX}, element] : [element]
}
