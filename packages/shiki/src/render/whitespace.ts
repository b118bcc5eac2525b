// The options that join or part tokens before transformers see them. Each changes a line in place.
import type {CodeToHastOptions, ThemedToken} from '@shikijs/types'
import {cssOf} from './tree.ts'

export function regroup(
  lines: ThemedToken[][],
  {mergeWhitespaces = true, mergeSameStyleTokens}: CodeToHastOptions
): void {
  for (let index = 0; index < lines.length; index++) {
    if (mergeWhitespaces === true) joinBlanks(lines[index])
    else if (mergeWhitespaces === 'never') lines[index] = lines[index].flatMap(withBlanksApart)
    if (mergeSameStyleTokens) joinAlike(lines[index])
  }
}

/** The bits of a `fontStyle` for a line under or through the text, which would show on a space. */
const LINED = 0b1100

const isLined = ({fontStyle = 0}: ThemedToken) => (fontStyle & LINED) !== 0

const isBlank = ({content}: ThemedToken) => content !== '' && content.trimStart() === ''

/** Puts each blank token at the start of the next. */
function joinBlanks(line: ThemedToken[]): void {
  let count = 0
  for (let index = 0; index < line.length; index++) {
    const token = line[index]
    const next = line[index + 1]
    if (!next || !isBlank(token) || isLined(token)) line[count++] = token
    else if (isLined(next)) line[count++] = {content: token.content, offset: token.offset}
    else {
      next.content = token.content + next.content
      next.offset = token.offset
    }
  }
  line.length = count
}

function withBlanksApart(token: ThemedToken): ThemedToken[] {
  const {content, offset} = token
  const start = content.length - content.trimStart().length
  const end = content.trimEnd().length
  if (end <= start) return [token]
  return [
    {content: content.slice(0, start), offset},
    {...token, content: content.slice(start, end), offset: offset + start},
    {content: content.slice(end), offset: offset + end}
  ].filter((each) => each.content)
}

function joinAlike(line: ThemedToken[]): void {
  let count = 0
  for (const token of line) {
    if (count > 0 && cssOf(line[count - 1]) === cssOf(token)) line[count - 1].content += token.content
    else line[count++] = token
  }
  line.length = count
}
