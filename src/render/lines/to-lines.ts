import type {Root} from 'hast'
import {typeError} from '../../errors/type-error.ts'
import {pipeline} from '../../highlighter/shared.ts'
import {raisedLimits} from '../budget.ts'
import {writeElements} from '../elements.ts'
import {replay} from '../tokens/replay.ts'
import {layOut, layoutOf} from './layout.ts'
import type {LinesOptions} from './options.ts'

/**
 * Makes a tree with a `span.code-line` for each line, which holds its own line ending. An element that spans lines is
 * split. The given tree stays as it is.
 *
 * @example toLines(highlight('a\nb\n', 'js'), {lineNumbers: true, markedLines: [2], markedWords: ['a']})
 */
export function toLines(tree: Root, options: LinesOptions = {}): Root {
  if (!Array.isArray(tree?.children)) throw typeError('Root', 'tree', tree)
  const layout = layoutOf(options)
  const tokens = replay(tree.type === 'root' ? tree : {type: 'root', children: tree.children})
  const lines: Root = {type: 'root', children: writeElements(layOut(tokens, layout), pipeline.classes)}
  if (raisedLimits.has(tree)) raisedLimits.set(lines, tokens.budget.limit)
  return lines
}
