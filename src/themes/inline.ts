// A palette's looks as `style` attributes.
import type {Element} from 'hast'
import {CLOSE, OPEN} from '../lexer/constants.ts'
import type {Tokens} from '../lexer/tokens.ts'
import {addStyle, type InlineStyles} from '../render/elements.ts'
import {classesOf, type Kind, kindOf, kindOfNode} from '../render/tokens/kinds.ts'
import {declarationsOf} from './colors-css.ts'
import {markStyles} from './inline-marks.ts'
import {colorIn, isOn, type Look, lookWithin, type Palette, startOf} from './palette.ts'
import {styleKeys} from './style.ts'
import type {Declarations} from './syntax.ts'
import type {Theme, TokenStyle} from './types.ts'

const barePre: Kind = {tagName: 'pre', classes: [], types: undefined}

/** The look of a `pre` that holds a language. */
export function blockLookOf(palette: Palette, language: string): Look {
  return lookWithin(startOf(palette, language), barePre)
}

export function stylesOf(tokens: Tokens, outermost: Look): InlineStyles {
  const {data, length} = tokens
  const styles: string[] = []
  let look = outermost
  for (let index = 0; index < length; index += 3) {
    const end = data[index + 2]
    const own = end === CLOSE ? look : lookWithin(look, kindOf(tokens, data[index]))
    styles.push(cssOf(own))
    if (end === OPEN) look = own
    else if (end === CLOSE) look = own.outer as Look
  }
  return styles
}

/** Gives elements their styles, in place. Each is inside the one before. */
export function paint(nested: readonly Element[], palette: Palette, language: string): void {
  let look = startOf(palette, language)
  for (const element of nested) {
    look = lookWithin(look, kindOfNode(element))
    addStyle(element, cssOfElement(element, look))
  }
}

/** What an element must say, since it does not inherit it. For text in no element, what a wrapper would have to. */
export function cssOf(look: Look): string {
  look.css ??= cssText(declarationsFor(look))
  return look.css
}

/** The same for an element that may be a block whose lines wrap. */
export function cssOfElement(element: Element, look: Look): string {
  const wraps = element.tagName === 'pre' && classesOf(element).some((name) => isOurWrap(element, name))
  return wraps ? `${cssOf(look)};white-space:pre-wrap;overflow-wrap:anywhere` : cssOf(look)
}

/** A page's own `nowrap` is not ours: the class must have the prefix that the block's code has. */
function isOurWrap({children}: Element, name: string): boolean {
  if (!name.endsWith('wrap')) return false
  const ours = `${name.slice(0, -'wrap'.length)}code-highlight`
  return children.some((child) => child.type === 'element' && classesOf(child).includes(ours))
}

function declarationsFor(look: Look): Declarations {
  const {palette, kind, outer} = look
  const colorOf = (pick: (theme: Theme, index: number) => string): string => {
    const [light, dark = light] = palette.themes.map(pick)
    return light === dark ? light : `light-dark(${light},${dark})`
  }
  const shownIn = (each: Look): TokenStyle => ({
    color: colorOf((_, index) => colorIn(each, index)),
    bold: isOn(each, 'bold'),
    italic: isOn(each, 'italic'),
    underline: isOn(each, 'underline')
  })
  const plain = {color: colorOf(({foreground}) => foreground), bold: false, italic: false, underline: false}
  const inherited = outer?.kind ? shownIn(outer) : plain
  const style = shownIn(look)
  const hasGround = bringsGround(look)
  const changed = styleKeys.filter((key) => style[key] !== inherited[key] || (hasGround && key === 'color'))
  const own = declarationsOf(Object.fromEntries(changed.map((key) => [key, style[key]])))
  if (hasGround) {
    const apart = kind?.tagName === 'pre' ? {'text-align': 'left'} : {'unicode-bidi': 'isolate'}
    return {...own, 'background-color': colorOf(({background}) => background), direction: 'ltr', ...apart}
  }
  return kind && !kind.types ? {...own, ...markStyles(kind.classes, colorOf)} : own
}

/** Code in running text needs the theme's background as much as a block does. */
function bringsGround({kind, outer}: Look): boolean {
  const isBlock = (each: Kind | undefined) => each?.tagName === 'pre'
  const isCode = (each: Kind | undefined) => Boolean(each?.classes.some((name) => name.endsWith('code-highlight')))
  if (!isCode(kind) || isBlock(kind)) return isBlock(kind)
  for (let around = outer; around; around = around.outer) if (isBlock(around.kind) || isCode(around.kind)) return false
  return true
}

/** A reader that knows no `light-dark()` gets the light colour. */
function cssText(declarations: Declarations): string {
  const list = Object.entries(declarations).flatMap(([name, value]) => {
    const [, light] = /^light-dark\((#\w+)/.exec(value ?? '') ?? []
    return [light, value].flatMap((each) => (each ? `${name}:${each}` : []))
  })
  return list.join(';')
}
