import {createElement} from '../block/elements.ts'
import {serialize, startTag} from '../render/serialize.ts'
import {oneLine} from '../terminal/problems.ts'
import {themeToCss} from '../themes/css.ts'
import type {Theme, ThemePair} from '../themes/types.ts'

export function pageStart(title: string, theme: Theme | ThemePair): string {
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${'light' in theme ? 'light dark' : theme.scheme}">
${serialize([createElement('title', {}, oneLine(title))])}
<style>
${themeToCss(theme)}</style>
</head>
<body>
`
}

export function blockStart(language: string, title: string | undefined): string {
  const heading =
    title === undefined
      ? ''
      : `${serialize([createElement('div', {className: ['rehype-code-title']}, oneLine(title))])}\n`
  return `${heading}${startTag(createElement('pre', {className: [`language-${language}`], tabIndex: 0}, ''))}<code>`
}

export const blockEnd = '</code></pre>\n'
export const pageEnd = '</body>\n</html>\n'
