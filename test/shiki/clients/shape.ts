import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'

const processor = unified().use(rehypeParse, {fragment: true}).use(rehypeStringify)

/** What colours a token, in Shiki, Expressive Code and @pierre/diffs. */
const color = /^(?:color|font-style|font-weight|text-decoration|--shiki-[\w-]+|--\d[a-z]*|--diffs-token-[\w-]+):/

const isSpan = (node) => node?.tagName === 'span'
const attributesOf = (node) => JSON.stringify(node.properties)

function withoutColors(node) {
  if (!isSpan(node)) return node
  const {style = '', ...others} = node.properties
  const kept = style.split(';').filter((each) => each && !color.test(each.trim()))
  return {...node, properties: kept.length > 0 ? {...others, style: kept.join(';')} : others}
}

function withoutCuts(nodes) {
  const joined = []
  for (const node of nodes.map(withoutColors)) {
    const last = joined.at(-1)
    if (isSpan(node) && attributesOf(node) === '{}') joined.push(...withoutCuts(node.children))
    else if (isWord(node) && isWord(last) && attributesOf(node) === attributesOf(last))
      last.children.push(...withoutCuts(node.children))
    else joined.push(node.children ? {...node, children: withoutCuts(node.children)} : node)
  }
  return joined
}

/** A marked word has an element for each token that it touches. */
const isWord = (node) => isSpan(node) && node.properties.className?.includes('highlighted-word')

/** HTML without the cuts and colours of its tokens: its text, and all other elements, classes and attributes. */
export function shapeOf(html) {
  return processor.stringify({type: 'root', children: withoutCuts(processor.parse(html).children)})
}
