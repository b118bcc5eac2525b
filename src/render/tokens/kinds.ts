// What an element is, apart from its content. Elements of one kind look alike in the same place.
import type {Element, ElementContent} from 'hast'
import {type Style, styles} from '../../lexer/styles.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {detach, memoize} from '../memo.ts'

export interface Kind {
  readonly tagName: string
  readonly classes: readonly string[]
  /** Its classes without `token` and without a highlighter's prefix. An element that is no token has none. */
  readonly types: readonly string[] | undefined
}

/** A step in a tree of names: a tag's name, and then each class. Walking it is faster than joining them into a key. */
interface Branch {
  next: Map<string, Branch>
  kind: Kind | undefined
}

const tags: Branch = {next: new Map(), kind: undefined}
const spans: Branch = {next: new Map(), kind: undefined}
const lexerKinds: Kind[] = []

export function kindOf({nodes}: Tokens, style: Style): Kind {
  if (style < 0) return kindOfNode((nodes as ElementContent[])[~style])
  while (lexerKinds.length <= style)
    lexerKinds.push(createKind('span', `token ${styles[lexerKinds.length]}`.split(' ')))
  return lexerKinds[style]
}

export function kindOfNode(node: ElementContent): Kind {
  const isElement = node.type === 'element'
  const tagName = isElement ? String(node.tagName) : ''
  const classes = isElement ? classesOf(node) : []
  let branch = tagName === 'span' ? spans : branchAt(tags, tagName)
  for (let index = 0; index < classes.length; index++) branch = branchAt(branch, classes[index])
  branch.kind ??= createKind(tagName, classes.map(detach))
  return branch.kind
}

function branchAt({next}: Branch, name: string): Branch {
  return next.get(name) ?? memoize(next, detach(name), {next: new Map(), kind: undefined}, name.length)
}

/** The prefix is whatever stands before `token` in the first class. Without that class, an element is no token. */
export function createKind(tagName: string, classes: readonly string[]): Kind {
  const marker = classes.includes('token') ? 'token' : classes[0]
  if (!marker?.endsWith('token')) return {tagName, classes, types: undefined}
  const prefix = marker.slice(0, -'token'.length)
  const own = classes.filter((name) => name !== marker && name.startsWith(prefix))
  return {tagName, classes, types: own.map((name) => name.slice(prefix.length))}
}

/** The name of the language that a token of these types embeds. */
export function embeddedIn(types: readonly string[]): string | undefined {
  return types.find((type) => type.startsWith('language-'))?.slice('language-'.length)
}

/** It may be the element's own list. */
export function classesOf({properties}: Element): readonly string[] {
  const className: unknown = properties?.className ?? []
  if (!Array.isArray(className)) return String(className).match(/\S+/g) ?? []
  for (let index = 0; index < className.length; index++)
    if (typeof className[index] !== 'string') return className.map(String)
  return className
}
