// Parts what a `code` holds into its text and the markup around that, such as a link or an image.
import type {Element, ElementContent} from 'hast'
import type {Leaf, Mark} from '../render/lines/marks.ts'

export interface Markup {
  text: string
  marks: Mark[]
  leaves: Leaf[]
}

/** Each of these is a line of its own, as an editor or a page builder writes code. */
const lineTags = ['div', 'li', 'p']

/** Their text is no part of the code. */
const opaqueTags = ['math', 'script', 'style', 'svg']

export function readMarkup({children}: Element): Markup {
  const markup: Markup = {text: '', marks: [], leaves: []}
  const {marks, leaves} = markup
  let isLineOpen = false
  /** A line's element has begun or ended, so the next text is on another line. */
  let isBreakDue = false

  function addText(value: string): void {
    if (!value) return
    if (!/^[\r\n]/.test(value)) breakIfDue()
    markup.text += value
    isBreakDue = false
    isLineOpen = !value.endsWith('\n')
  }

  function breakIfDue(): void {
    if (isBreakDue && isLineOpen) addText('\n')
    isBreakDue = false
  }

  function visit(node: ElementContent): void {
    if (node.type === 'text') addText(node.value)
    else if (node.type === 'element' && node.tagName === 'br') {
      breakIfDue()
      addText('\n')
    } else if (node.type === 'element' && lineTags.includes(node.tagName)) {
      isBreakDue = true
      // As a block it would break the line a second time. Only its attributes are worth keeping.
      const hasAttributes = Object.values(node.properties ?? {}).some((value) => String(value ?? ''))
      enter(
        node,
        hasAttributes ? {type: 'element', tagName: 'span', properties: node.properties, children: []} : undefined
      )
      isBreakDue = true
    } else if (node.type === 'element' && holdsText(node)) enter(node, node)
    else {
      breakIfDue()
      leaves.push({offset: markup.text.length, node})
    }
  }

  function enter({children}: Element, element: Element | undefined): void {
    breakIfDue()
    const start = markup.text.length
    const leavesBefore = leaves.length
    const mark: Mark | undefined = element && {start, end: start, element}
    if (mark) marks.push(mark)
    children.forEach(visit)
    if (mark) Object.assign(mark, {end: markup.text.length, leaves: [leavesBefore, leaves.length]})
  }

  if (children.length === 1 && children[0].type === 'text') markup.text = children[0].value
  else children.forEach(visit)
  return markup
}

function holdsText(node: ElementContent): boolean {
  if (node.type !== 'element') return node.type === 'text' && node.value !== ''
  return node.tagName === 'br' || (!opaqueTags.includes(node.tagName) && node.children.some(holdsText))
}

export function codeOf(element: Element): string {
  return readMarkup(element).text
}
