import type {Tokens} from '../../lexer/tokens.ts'
import type {Printer} from './printer.ts'

/** A printer that gets spaces for tabs. The lexer still saw the tabs, which a Makefile or a heredoc needs. */
export function withoutTabs(printer: Printer, expand: (text: string) => string): Printer {
  return {...printer, print: (stretch) => printer.print({...stretch, tokens: expandIn(stretch.tokens, expand)})}
}

function expandIn(tokens: Tokens, expand: (text: string) => string): Tokens {
  if (!tokens.text.includes('\t')) return tokens
  const {length} = tokens
  const data = tokens.data.slice(0, length)
  let text = ''
  let taken = 0

  function moved(offset: number): number {
    if (offset > taken) text += expand(tokens.text.slice(taken, offset))
    taken = offset
    return text.length
  }

  for (let index = 0; index < length; index += 3) {
    data[index + 1] = moved(data[index + 1])
    // An element's edge has no end.
    if (data[index + 2] >= 0) data[index + 2] = moved(data[index + 2])
  }
  moved(tokens.text.length)
  return {text, data, length}
}
