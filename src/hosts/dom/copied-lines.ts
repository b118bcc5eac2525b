// A block's lines as they are shown, with their tokens.
import {codeOf} from '../../block/markup.ts'
import {prefixBefore} from './find.ts'
import {fromDom} from './nodes.ts'

/** Only a highlighted block has elements for its lines. */
export interface Line {
  text: string
  element?: Element
}

const textOf = (element: Element): string => codeOf(fromDom(element)).replace(/\r?\n$/, '')

export function linesOf(code: Element): Line[] {
  const elements = [...code.children]
  if (elements.length > 0 && elements.every((element) => prefixBefore('code-line', element) !== undefined))
    return elements.map((element) => ({text: textOf(element), element}))
  const texts = textOf(code).split(/\r?\n/)
  return texts.map((text) => ({text}))
}

export const isDeleted = ({element}: Line): boolean => prefixBefore('deleted', element) !== undefined

/** The tokens of a line that have any of some types. */
export function tokensOf({element}: Line, ...types: string[]): Element[] {
  return [...(element?.querySelectorAll('span') ?? [])].filter((span) => {
    const prefix = prefixBefore('token', span)
    return prefix !== undefined && types.some((type) => span.classList.contains(prefix + type))
  })
}
