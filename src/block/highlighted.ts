// Tells a block that has been highlighted from one that only holds markup, such as a `<b>` or a `<br>`.
import type {Element, ElementContent} from 'hast'
import {classesOf} from '../render/tokens/kinds.ts'

/** A class of a token from Prism, highlight.js, starry-night, sugar-high or Lezer. */
const tokenClass = /^(?:token$|hljs-|pl-[a-z]|sh__|tok-)/

/** A class of a `pre` from Shiki, Astro, Chroma, Rouge or Pandoc, whose tokens have styles or classes of any name. */
const blockClass = /^(?:shiki|astro-code|chroma|highlight|sourceCode)$/

export function isHighlightedByUs(code: Element, prefix: string): boolean {
  const has = (node: ElementContent, name: string) => node.type === 'element' && classesOf(node).includes(prefix + name)
  return has(code, 'code-highlight') && code.children.every((line) => has(line, 'code-line'))
}

/** A class on the block is not enough, since pages also put one on plain code to get a theme's background. */
export function isHighlightedByAnother(pre: Element, code: Element): boolean {
  if (code.children.every((child) => child.type !== 'element')) return false
  // rehype-pretty-code takes Shiki's class off, and names the theme instead.
  const hasTheme = Boolean(pre.properties?.dataTheme ?? pre.properties?.['data-theme'])
  const isMarked = hasTheme || hasClass(pre, blockClass)
  const isToken = (span: Element) => isMarked || hasClass(span, tokenClass)
  const holdsToken = (node: ElementContent): boolean =>
    node.type === 'element' && ((node.tagName === 'span' && isToken(node)) || node.children.some(holdsToken))
  return code.children.some(holdsToken)
}

/** Shiki's trees have `class` in place of hast's `className`. */
function hasClass(element: Element, pattern: RegExp): boolean {
  const others = String(element.properties?.class ?? '').split(/[\s,]/)
  return [...classesOf(element), ...others].some((name) => pattern.test(name))
}
