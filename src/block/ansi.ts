// Reads a terminal's output. Its colours and font styles become elements, and other controls are shown as text.
import type {Element} from 'hast'
import type {Tokens} from '../lexer/tokens.ts'
import {controls, showControls, stylingIn} from '../render/ansi/controls.ts'
import {type Budget, checkBudget, ELEMENT_BYTES} from '../render/budget.ts'
import {spanOf} from '../render/lines/layout.ts'
import {firstAtLeast} from '../render/lines/ranges.ts'
import {addEntry, createList, styleOfNode} from '../render/tokens/list.ts'
import {hexOf} from '../themes/hex.ts'
import {createExcerpt, type Excerpt} from './excerpt.ts'

export const ansiColors = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white']

/** A colour is one of the 16 by its name, or any other as `#rrggbb`. */
interface Pen {
  flags: Set<string>
  color?: string | undefined
  background?: string | undefined
}

/** ECMA-48's codes. Blinking, other fonts, frames and ideograms' marks are left out. */
const flagCodes: [flag: string, on: number[], off: number[]][] = [
  ['bold', [1], [22]],
  ['dim', [2], [22]],
  ['italic', [3], [23]],
  ['underline', [4, 21], [24]],
  ['double', [21], [4, 24]],
  ['inverse', [7], [27]],
  ['conceal', [8], [28]],
  ['strike', [9], [29]],
  ['overline', [53], [55]]
]

/** What `4:0` and `4:2` stand for. Any other kind of underline is drawn as a plain one. */
const underlineCodes: Record<number, number> = {0: 24, 2: 21}

/** How many values follow each kind of colour: RGB, CMY, CMYK and an index. */
const valueCounts: Record<number, number> = {2: 3, 3: 3, 4: 4, 5: 1}

/** Gives the text as it is shown, and its tokens. */
export function readAnsi(
  text: string,
  prefix: string,
  budget: Budget
): {tokens: Tokens; excerpt: Pick<Excerpt, 'offsetOf'>} {
  const excerpt = createExcerpt(text)
  const styling = stylingIn(text)
  const {shown, shownOffsetOf} = withControlsShown(text.replace(styling, ''))
  const tokens = createList(shown, budget, 0)
  const pen: Pen = {flags: new Set()}
  let runStart = 0
  let offset = 0

  function endRun(): void {
    const runEnd = shownOffsetOf(excerpt.length())
    const element = runEnd > runStart && elementOf(pen, prefix)
    if (element) addEntry(tokens, styleOfNode(tokens, element), runStart, runEnd)
    runStart = runEnd
    // Each is there twice: as a model, and in the output.
    checkBudget(budget, tokens.nodes.length * 3 * ELEMENT_BYTES)
  }

  for (const {0: whole, groups, index} of text.matchAll(styling)) {
    excerpt.keep(offset, index)
    offset = index + whole.length
    if (groups?.parameters === undefined) continue
    endRun()
    apply(pen, groups.parameters.split(';').reverse())
  }
  excerpt.keep(offset, text.length)
  endRun()
  return {tokens, excerpt: {offsetOf: (offset) => shownOffsetOf(excerpt.offsetOf(offset))}}
}

/** A control with no picture takes more room as its code, which moves what follows. On a page, CR ends a line. */
function withControlsShown(text: string): {shown: string; shownOffsetOf(offset: number): number} {
  const places: number[] = []
  const growths = [0]
  const shown = text.replace(controls, (control, place: number) => {
    const picture = control === '\r' ? control : showControls(control)
    if (picture.length > 1) {
      growths.push(growths[places.length] + picture.length - 1)
      places.push(place)
    }
    return picture
  })
  return {shown, shownOffsetOf: (offset) => offset + growths[firstAtLeast(places, offset)]}
}

/** The parameters come last first. One may have others after colons, in place of those that would follow it. */
function apply(pen: Pen, parameters: string[]): void {
  while (parameters.length > 0) {
    const [given, ...own] = parameters.pop()!.split(':').map(Number)
    const code = given === 4 ? (underlineCodes[own[0]] ?? given) : given
    const [group, digit] = [Math.floor(code / 10), code % 10]
    const layer = group === 3 || group === 9 ? 'color' : group === 4 || group === 10 ? 'background' : undefined
    if (code === 0) Object.assign(pen, {flags: new Set(), color: undefined, background: undefined})
    else if (code === 38 || code === 48 || code === 58) {
      // With colons, the three channels may follow the id of a colour space.
      if (own.length > 4) own.splice(1, 1)
      const color = extendedColor(own.length > 0 ? () => own.shift() ?? 0 : () => Number(parameters.pop() ?? 0))
      if (layer && color) pen[layer] = color
    } else if (layer && digit < 8) pen[layer] = colorAt(digit + (group > 4 ? 8 : 0))
    else if (layer && group < 5) pen[layer] = undefined
    for (const [flag, on, off] of flagCodes) {
      if (on.includes(code)) pen.flags.add(flag)
      else if (off.includes(code)) pen.flags.delete(flag)
    }
  }
}

/** Takes all of a colour's values, even of a kind that is not shown, so that none is read as a code. */
function extendedColor(next: () => number): string | undefined {
  const kind = next()
  const values = Array.from({length: valueCounts[kind] ?? 0}, next)
  return kind === 5 ? colorAt(values[0]) : kind === 2 ? colorOf(values) : undefined
}

/** After the 16 named colours come a cube and a ramp of greys. */
function colorAt(index: number): string | undefined {
  if (index > 255) return undefined
  if (index < 16) return (index < 8 ? '' : 'bright-') + ansiColors[index % 8]
  if (index >= 232) return colorOf(Array(3).fill(8 + (index - 232) * 10))
  return colorOf([36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6).map((step) => step && 55 + step * 40))
}

function colorOf(channels: number[]): string | undefined {
  return channels.every((value) => value >= 0 && value <= 255) ? hexOf(channels) : undefined
}

/** The named colours are classes, so that a theme can choose shades which can be read on its background. */
function elementOf({flags, ...colors}: Pen, prefix: string): Element | undefined {
  const [ink, background] = flags.has('inverse') ? [colors.background, colors.color] : [colors.color, colors.background]
  const color = flags.has('conceal') ? undefined : ink
  // The class swaps the block's own two colours. A named background is only a tint, on which text keeps its colour.
  const swapsDefaults = !background || (background[0] === '#' && !color)
  const names = [...flags].filter((flag) => flag !== 'inverse' || swapsDefaults)
  const styles: string[] = []
  if (color?.[0] === '#') styles.push(`color:${color}`)
  else if (color) names.push(color)
  if (background?.[0] === '#') styles.push(`background-color:${background}`)
  else if (background) names.push(`on-${background}`)
  if (names.length + styles.length === 0) return undefined
  const className = ['ansi', ...names.map((name) => `ansi-${name}`)].map((name) => prefix + name)
  return spanOf(styles.length > 0 ? {className, style: styles.join(';')} : {className})
}
