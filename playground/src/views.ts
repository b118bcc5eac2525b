import type {Element, ElementContent, Root} from 'hast'
import {highlight, highlightToHtml, toUnicode, type UnicodeStyles} from '../../core.ts'
import {styledTypes} from './choices.ts'
import {defaults, type State} from './state.ts'

export interface View {
  label: string
  hint: string
  /** The language in which the view's text is shown, if it is not that of the code. */
  language?: string
  lineNumbers: boolean
  /** Makes the view's line from a highlighted line of the code. A view that has this stays level with the editor. */
  line?(line: Element, state: State): Element
  /** What the view shows and copies. The state's language must be registered. */
  text(state: State): string
}

export const views: Record<State['view'], View> = {
  highlighted: {
    label: 'Highlighted',
    hint: 'Line numbers stay behind when you copy.',
    lineNumbers: true,
    line: (line) => line,
    text: ({code}) => code
  },
  unicode: {
    label: 'Unicode',
    hint: 'Plain text, for chats and posts that take no markup.',
    language: 'plain',
    lineNumbers: false,
    line: unicodeLine,
    text: (state) => unicodeOf(highlight(state.code, state.language), state)
  },
  html: {
    label: 'HTML',
    hint: 'Prism’s class names: style them with our themes or with Prism’s.',
    language: 'html',
    lineNumbers: false,
    text: ({code, language}) => highlightToHtml(code, language)
  },
  tree: {
    label: 'Tree',
    hint: 'The hast tree, as JSON.',
    language: 'json',
    lineNumbers: false,
    text: ({code, language}) => formatJson(highlight(code, language))
  }
}

/** By the children of a highlighted line, so that a line which has not changed keeps its element in the page. */
const unicodeLines = new WeakMap<ElementContent[], {settings: string; line: Element}>()

function unicodeLine(line: Element, state: State): Element {
  const settings = [...styledTypes.map((type) => state[type]), state.spaces].join()
  let made = unicodeLines.get(line.children)
  if (made?.settings !== settings) {
    const value = unicodeOf({type: 'root', children: [line]}, state)
    made = {settings, line: {...line, children: [{type: 'text', value}]}}
    unicodeLines.set(line.children, made)
  }
  return made.line
}

function unicodeOf(tree: Root, state: State): string {
  // Turning strings or functions off by name would also turn off docstrings and commands.
  const changed = styledTypes.filter((type) => state[type] !== defaults[type])
  const styles: UnicodeStyles = Object.fromEntries(changed.map((type) => [type, state[type] !== 'none' && state[type]]))
  return toUnicode(tree, styles, {keepSpaces: state.spaces === 'keep'})
}

/** Indented JSON, in which a value that holds no nodes stays on one line. */
function formatJson(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const inner = `${indent}  `
  const isList = Array.isArray(value)
  const [open, close] = isList ? '[]' : '{}'
  const items = Object.entries(value).map(([key, item]) => (isList ? '' : `"${key}": `) + formatJson(item, inner))
  const holdsNodes = isList ? typeof value[0] === 'object' : 'children' in value
  if (!holdsNodes) return open + items.join(', ') + close
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`
}
