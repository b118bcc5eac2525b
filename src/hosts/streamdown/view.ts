// Tokens and themes in Streamdown's terms.
import type {Element} from 'hast'
import {readAnsi} from '../../block/ansi.ts'
import {pipeline} from '../../highlighter/shared.ts'
import {bidiAttributes, withBidiControls} from '../../lexer/bidi.ts'
import {createBudget, REACT_OVERHEAD} from '../../render/budget.ts'
import {cutLines} from '../../render/flat.ts'
import {classesOf} from '../../render/tokens/kinds.ts'
import type {LineView} from '../../stream/rows.ts'
import {markStyles} from '../../themes/inline-marks.ts'
import {colorIn, isOn, type Look, type Palette, startOf} from '../../themes/palette.ts'
import type {ThemePair} from '../../themes/types.ts'
import type {HighlightResult, HighlightToken} from './types.ts'

const fontStyles = [
  ['bold', 'fontWeight'],
  ['italic', 'fontStyle'],
  ['underline', 'textDecoration']
] as const

export function tokenView(palette: Palette, language: string): LineView<HighlightToken[]> {
  return {
    write: (tokens, position) =>
      cutLines(tokens, startOf(palette, language), (content, offset, look) =>
        tokenOf(content, position.offset + offset, look)
      ),
    move: (line, from, to) => (from.offset === to.offset ? line : undefined),
    isSame: () => false
  }
}

export function tokenOf(content: string, offset: number, look: Look): HighlightToken {
  look.htmlStyle ??= htmlStyleOf(look)
  return {content, offset, color: look.htmlStyle.color, htmlStyle: look.htmlStyle}
}

function htmlStyleOf(look: Look): Record<string, string> {
  const style: Record<string, string> = {color: colorIn(look, 0), '--shiki-dark': colorIn(look, look.places.length - 1)}
  // Streamdown switches only colours in dark mode.
  for (const [flag, property] of fontStyles) if (isOn(look, flag)) style[property] = flag
  return look.kind?.types?.[0] === 'bidi-control' ? {...style, ...declarationsIn(bidiAttributes.style)} : style
}

const declarationsIn = (css: string): Record<string, string> =>
  Object.fromEntries(css.match(/[^;]+/g)?.map((each) => each.split(':')) ?? [])

/** The lines of a terminal's output. Its tokens' offsets are in the text as it is shown, with no escape sequence. */
export function terminalLines(code: string, palette: Palette): HighlightToken[][] {
  const {tokens} = readAnsi(code, '', createBudget(pipeline.limit / REACT_OVERHEAD))
  const {data, length, nodes = []} = tokens
  // A look goes by classes, but colours beyond the 16 are in an element's `style`. So each piece finds its own element.
  let index = 0
  return cutLines(withBidiControls(tokens), startOf(palette, 'plain'), (content, offset, look) => {
    const token = tokenOf(content, offset, look)
    while (index < length && data[index + 2] <= offset) index += 3
    if (index >= length || data[index + 1] > offset) return token
    const htmlStyle = {...token.htmlStyle, ...terminalStyleOf(nodes[~data[index]] as Element, palette)}
    return {...token, color: htmlStyle.color, htmlStyle}
  })
}

function terminalStyleOf(element: Element, {themes}: Palette): Record<string, string> {
  const [light, dark = light] = themes.map((theme) => ({
    ...markStyles(classesOf(element), (pick) => pick(theme)),
    ...declarationsIn(String(element.properties.style ?? ''))
  }))
  const style = {...light, '--shiki-dark': dark.color, '--shiki-dark-bg': dark['background-color']}
  // Streamdown reads the background by its name in CSS, and hands the rest to React.
  const keyOf = (name: string) =>
    /^--|^background-color$/.test(name) ? name : name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
  return Object.fromEntries(Object.entries(style).flatMap(([name, value]) => (value ? [[keyOf(name), value]] : [])))
}

/** Streamdown's frame has the page's background. Only a theme that could not be read on that brings its own. */
export function frameOf({light, dark}: ThemePair): Omit<HighlightResult, 'tokens'> {
  const fitsPage = light.scheme === 'light' && dark.scheme === 'dark'
  const [bg, darkBg] = [light, dark].map(({background}) => (fitsPage ? 'transparent' : background))
  return {fg: light.foreground, bg, rootStyle: `--shiki-dark:${dark.foreground};--shiki-dark-bg:${darkBg}`}
}
