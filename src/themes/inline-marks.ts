// What `style` attributes can show of the classes that are no token's. It follows the style sheets.

import {ansiLines, concealed} from './ansi-css.ts'
import {ansiPalette, ansiTint, lineTint, severities} from './fixed-colors.ts'
import {over} from './hex.ts'
import type {Declarations} from './syntax.ts'
import type {Theme} from './types.ts'

/** Makes one CSS colour of what each theme has. */
export type ColorOf = (pick: (theme: Theme) => string) => string

const bands = [
  ['highlight-line', 'markedLine'],
  ['highlight-word', 'markedWord'],
  ['inserted', 'insertedLine'],
  ['deleted', 'deletedLine']
] as const

/** With no signs to draw, the kind of bar tells these apart. */
const bars: Record<string, string> = {info: 'dotted', warning: 'dashed', error: 'solid'}

export function markStyles(classes: readonly string[], colorOf: ColorOf): Declarations {
  const ansi = namesBeside('ansi', classes)
  if (ansi) return ansiStyles(ansi, colorOf)
  const styles: Declarations = {}
  const band = bands.findLast(([name]) => classes.some((each) => each.endsWith(name)))
  if (band) styles['background-color'] = colorOf((theme) => theme[band[1]])
  if (band && band[0] !== 'highlight-word') styles.display = 'block'
  const names = namesBeside('code-line', classes) ?? []
  if (names.includes('focused')) styles['font-weight'] = 'bold'
  for (const [name, {color, hue}] of Object.entries(severities)) {
    if (!names.includes(name)) continue
    Object.assign(styles, {
      'background-color': colorOf(({background}) => over(background, hue, lineTint)),
      display: 'block',
      'margin-left': '-3px',
      'border-left': `3px ${bars[name]}`,
      'border-left-color': colorOf(({scheme}) => ansiPalette[color][scheme])
    })
  }
  return styles
}

/** An element's classes without their prefix, if the first is `marker`. */
function namesBeside(marker: string, classes: readonly string[]): string[] | undefined {
  if (!classes[0]?.endsWith(marker)) return undefined
  return classes.map((name) => name.slice(classes[0].length - marker.length))
}

function ansiStyles(names: string[], colorOf: ColorOf): Declarations {
  const has = (name: string) => names.includes(`ansi-${name}`)
  const color = Object.keys(ansiPalette).find(has) ?? (has('dim') ? 'bright-black' : undefined)
  const ground = Object.keys(ansiPalette).find((name) => has(`on-${name}`))
  const lines = Object.entries({...ansiLines, double: 'double'}).flatMap(([name, value]) => (has(name) ? [value] : []))
  return {
    color: color && colorOf(({scheme}) => ansiPalette[color][scheme]),
    'background-color': ground && colorOf(({background}) => over(background, ansiPalette[ground].hue, ansiTint)),
    ...(has('inverse') && {
      color: colorOf(({background}) => background),
      'background-color': colorOf(({foreground}) => foreground)
    }),
    ...(has('conceal') && concealed),
    'font-weight': has('bold') ? 'bold' : undefined,
    'font-style': has('italic') ? 'italic' : undefined,
    'text-decoration': lines.join(' ')
  }
}
