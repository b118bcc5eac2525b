import type {ElementContent} from 'hast'
import {BIDI_CONTROL} from '../../lexer/styles.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {spend, treeSize} from '../../render/budget.ts'
import {memoize} from '../../render/memo.ts'
import {ElementNode, TextNode} from '../../render/nodes.ts'
import type {Kind} from '../../render/tokens/kinds.ts'
import {forEachRun, once} from '../../render/tokens/runs.ts'
import {propertiesOf} from '../../render/tree.ts'
import {classesOfScope, NONE, OUTSIDE, scopeOf} from './scopes.ts'

interface Scope {
  name: string
  classes: string[]
}

interface Look {
  prefix: string
  /** The scopes of the text, from the outermost in. */
  scopes: readonly Scope[]
  types: readonly string[]
  /** The innermost language, as `language-<name>`. */
  language: string
  inner: Map<Kind, Look>
}

/** The look of plain text, by the prefix and then by the language. */
const starts = new Map<string, Map<string, Look>>()

function startOf(name: string, prefix: string): Look {
  const looks = starts.get(prefix) ?? memoize(starts, prefix, new Map(), prefix.length)
  return (
    looks.get(name) ??
    memoize(looks, name, {prefix, scopes: [], types: [], language: `language-${name}`, inner: new Map()})
  )
}

const within = once<Look>((outer, {types = []}) => {
  const {prefix} = outer
  const outerScope = outer.scopes.at(-1)?.name
  const name = scopeOf(types, [...outer.types, outer.language], outerScope)
  let {scopes} = outer
  if (name === OUTSIDE) scopes = scopes.slice(0, -1)
  else if (name !== NONE && name !== outerScope) scopes = [...scopes, {name, classes: classesOfScope(name, prefix)}]
  const language = types.find((type) => type.startsWith('language-')) ?? outer.language
  return {prefix, scopes, types, language, inner: new Map()}
})

/** Makes nodes with highlight.js's classes, and counts the elements. Neighbours of one scope share an element. */
export function writeScopes(tokens: Tokens, name: string, prefix: string): {children: ElementContent[]; count: number} {
  spend(tokens.budget, treeSize(tokens))
  // The children of every open element wait in one list, so that each gets an array of just the right size.
  const children: ElementContent[] = []
  const firstChildren: number[] = []
  let open: readonly Scope[] = []
  let written = 0
  let count = 0

  function changeTo(scopes: readonly Scope[], offset: number): void {
    let kept = 0
    while (kept < scopes.length && scopes[kept].name === open[kept]?.name) kept++
    if (kept === scopes.length && kept === open.length && offset < tokens.text.length) return
    if (offset > written) children.push(new TextNode(tokens.text.slice(written, offset)))
    written = offset
    for (let depth = open.length - 1; depth >= kept; depth--, count++) {
      const content = children.splice(firstChildren.pop() as number)
      children.push(
        new ElementNode(
          propertiesOf(open[depth].name === 'bidi-control' ? BIDI_CONTROL : 0, open[depth].classes.slice()),
          content
        )
      )
    }
    while (firstChildren.length < scopes.length) firstChildren.push(children.length)
    open = scopes
  }

  forEachRun(tokens, startOf(name, prefix), within, (start, _, {scopes}) => {
    if (scopes !== open) changeTo(scopes, start)
  })
  changeTo([], tokens.text.length)
  return {children, count}
}
