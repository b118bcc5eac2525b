// Reads a terminal's output. Its colours and font styles become elements, and every other escape sequence is dropped.
import type {Element} from 'hast'
import type {Tokens} from '../lexer/tokens.ts'
import {escapeSequences} from '../render/ansi/controls.ts'
import {type Budget, checkBudget, ELEMENT_BYTES} from '../render/budget.ts'
import {spanOf} from '../render/lines/layout.ts'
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

const flagCodes: [flag: string, on: number, off: number][] = [
  ['bold', 1, 22],
  ['dim', 2, 22],
  ['italic', 3, 23],
  ['underline', 4, 24],
  ['inverse', 7, 27],
  ['strike', 9, 29]
]

/** Gives the text without its escape sequences, and its tokens. */
export function readAnsi(text: string, prefix: string, budget: Budget): {tokens: Tokens; excerpt: Excerpt} {
  const tokens = createList('', budget, 0)
  const excerpt = createExcerpt(text)
  const pen: Pen = {flags: new Set()}
  let runStart = 0
  let offset = 0

  function endRun(): void {
    const element = excerpt.length() > runStart && elementOf(pen, prefix)
    if (element) addEntry(tokens, styleOfNode(tokens, element), runStart, excerpt.length())
    runStart = excerpt.length()
    // Each is there twice: as a model, and in the output.
    checkBudget(budget, tokens.nodes.length * 3 * ELEMENT_BYTES)
  }

  for (const {0: whole, 1: parameters, 2: final, index} of text.matchAll(escapeSequences)) {
    excerpt.keep(offset, index)
    offset = index + whole.length
    if (final !== 'm' || /[<-?]/.test(parameters)) continue
    endRun()
    apply(pen, parameters.split(';').reverse())
  }
  excerpt.keep(offset, text.length)
  endRun()
  tokens.text = excerpt.text()
  return {tokens, excerpt}
}

/** The parameters come last first. One may have others after colons, in place of those that would follow it. */
function apply(pen: Pen, parameters: string[]): void {
  while (parameters.length > 0) {
    const [code, ...own] = parameters.pop()!.split(':').map(Number)
    const [group, digit] = [Math.floor(code / 10), code % 10]
    const layer = group === 3 || group === 9 ? 'color' : group === 4 || group === 10 ? 'background' : undefined
    if (code === 0) Object.assign(pen, {flags: new Set(), color: undefined, background: undefined})
    else if (code === 38 || code === 48 || code === 58) {
      // With colons, the three channels may follow the id of a colour space.
      if (own.length > 4) own.splice(1, 1)
      const color = extendedColor(own.length > 0 ? () => own.shift() ?? 0 : () => Number(parameters.pop() ?? 0))
      if (layer) pen[layer] = color
    } else if (layer) pen[layer] = digit < 8 ? colorAt(digit + (group > 4 ? 8 : 0)) : undefined
    for (const [flag, on, off] of flagCodes) {
      if (code === off || (code === on && own[0] === 0)) pen.flags.delete(flag)
      else if (code === on) pen.flags.add(flag)
    }
  }
}

function extendedColor(next: () => number): string | undefined {
  const kind = next()
  return kind === 5 ? colorAt(next()) : kind === 2 ? colorOf([next(), next(), next()]) : undefined
}

/** After the 16 named colours come a cube and a ramp of greys. */
function colorAt(index: number): string | undefined {
  if (index < 16) return (index < 8 ? '' : 'bright-') + ansiColors[index % 8]
  if (index >= 232) return colorOf(Array(3).fill(8 + (index - 232) * 10))
  return colorOf([36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6).map((step) => step && 55 + step * 40))
}

function colorOf(channels: number[]): string | undefined {
  return channels.every((value) => value >= 0 && value <= 255) ? hexOf(channels) : undefined
}

/** The named colours are classes, so that a theme can choose shades which can be read on its background. */
function elementOf({flags, ...colors}: Pen, prefix: string): Element | undefined {
  const [color, background] = flags.has('inverse')
    ? [colors.background, colors.color]
    : [colors.color, colors.background]
  const names = [...flags].filter((flag) => flag !== 'inverse' || !background)
  const styles: string[] = []
  if (color?.[0] === '#') styles.push(`color:${color}`)
  else if (color) names.push(color)
  if (background?.[0] === '#') styles.push(`background-color:${background}`)
  else if (background) names.push(`on-${background}`)
  if (names.length + styles.length === 0) return undefined
  const className = ['ansi', ...names.map((name) => `ansi-${name}`)].map((name) => prefix + name)
  return spanOf(styles.length > 0 ? {className, style: styles.join(';')} : {className})
}
