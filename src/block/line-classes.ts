import type {Element} from 'hast'
import {CLOSE, OPEN} from '../lexer/constants.ts'
import {spanOf} from '../render/lines/layout.ts'
import {classesOf, kindOf} from '../render/tokens/kinds.ts'
import type {TokenList} from '../render/tokens/list.ts'

/** Gives each line the classes of its annotations and, in a diff, of its change. It returns all that it gave. */
export function addLineClasses(
  lines: TokenList,
  annotationsAt: ((index: number) => string[]) | undefined,
  isDiff: boolean,
  prefix: string
): Set<string> {
  const {data, length, nodes} = lines
  const given = new Set<string>()
  for (let index = 0, depth = 0, count = 0; index < length; index += 3) {
    if (data[index + 2] === CLOSE) depth--
    if (data[index + 2] !== OPEN || depth++ > 0) continue
    const names = [...(annotationsAt?.(count++) ?? []), ...(isDiff ? changeAt(lines, index + 3) : [])]
    if (names.length === 0) continue
    const line = nodes[~data[index]] as Element
    const className = [...new Set([...classesOf(line), ...names.map((name) => prefix + name)])]
    nodes[~data[index]] = spanOf({...line.properties, className})
    for (const name of names) given.add(name)
  }
  return given
}

/** The class of the token that a diff's line starts in, which may have the highlighter's own prefix. */
function changeAt(lines: TokenList, first: number): string[] {
  const {data} = lines
  for (let index = first; data[index + 1] === data[first - 2] && data[index + 2] !== CLOSE; index += 3) {
    const change = /(?:inserted|deleted)$/.exec(kindOf(lines, data[index]).classes.at(-1) ?? '')
    if (change) return [change[0]]
  }
  return []
}
