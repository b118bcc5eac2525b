// Which elements of a page are code that our style sheets may style.
import {classSelector} from './syntax.ts'

export const namedCode = 'code[class*="language-"]'

/** Prism's convention is a `language-*` class on the `pre`. Markdown puts it on the `code`. */
export function blockSelector(prefix: string): string {
  return `pre:is([class*="language-"], :has(> ${namedCode}), ${handledByUs(prefix)})`
}

/** Tells a block with no language from a page's own `pre`. It adds no specificity. */
export function handledByUs(prefix: string): string {
  const select = classSelector(prefix)
  return `:where(:has(> code${select('code-highlight')}), ${select('code-block')} > :has(~ ${select('copy-button')}))`
}

/** Code in running text. It gets the theme's background, since tokens may be unreadable on the page's. */
export function inlineCode(prefix: string): string {
  return `code${classSelector(prefix)('code-highlight')}:where(:not(pre *))`
}
