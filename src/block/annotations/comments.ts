import type {Tokens} from '../../lexer/tokens.ts'
import {embeddedIn, type Kind} from '../../render/tokens/kinds.ts'
import {forEachRun} from '../../render/tokens/runs.ts'
import type {Range} from '../../search/words.ts'

/** Where a comment is, in whatever syntax its language has. */
export interface Comment {
  start: number
  end: number
  /** Where it is with the braces that are there only to hold it, as in JSX. */
  braces?: Range | undefined
}

interface Look {
  isComment: boolean
  isDelimiter: boolean
  isMarkup: boolean
  /** Stands for the innermost interpolation, and is compared by identity. */
  interpolation?: object | undefined
  language: string
}

const mayHoldJsx = /^(?:astro|javascript|jsx|mdx|tsx|typescript)$/

export const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t'

export function findComments(tokens: Tokens, language: string): Comment[] {
  const {text} = tokens
  const comments: Comment[] = []
  const outermost: Look = {isComment: false, isDelimiter: false, isMarkup: false, language}
  /** The offsets of the braces that open an expression in markup, and so no block and no object. */
  const openers = new Set<number>()
  let previous = outermost
  let lastCode = ''

  function within(outer: Look, {types = []}: Kind): Look {
    const embedded = embeddedIn(types)
    const opens = types.includes('interpolation') || types.includes('script')
    return {
      isComment: outer.isComment || types.includes('comment'),
      isDelimiter: types.includes('delimiter'),
      isMarkup: types.includes('tag') || types.includes('plain-text') || (outer.isMarkup && !opens && !embedded),
      interpolation: opens ? {} : outer.interpolation,
      language: embedded ?? outer.language
    }
  }

  function opensExpression(brace: number, look: Look): boolean {
    if (!mayHoldJsx.test(look.language) || /[$=]/.test(text[brace - 1] ?? '')) return false
    if (look.isDelimiter || previous.isMarkup || look.interpolation !== previous.interpolation) return true
    // A sample of JSX often has no element around it. After anything else, a line may begin with a block or an object.
    return /^[\r\n]?$/.test(text[skipBlanks(text, brace - 1, -1)] ?? '') && /^$|[;}]$/.test(lastCode)
  }

  forEachRun(tokens, outermost, within, (start, end, look) => {
    const last = comments.at(-1)
    if (look.isComment && last?.end === start) last.end = end
    else if (look.isComment) comments.push({start, end})
    else if (text[end - 1] === '{' && opensExpression(end - 1, look)) openers.add(end - 1)
    const shown = text.slice(start, end).trim()
    if (shown) previous = look
    if (shown && !look.isComment) lastCode = shown
  })
  for (const comment of comments) {
    const [from, to] = [skipBlanks(text, comment.start - 1, -1), skipBlanks(text, comment.end, 1)]
    if (openers.has(from) && text[to] === '}') comment.braces = [from, to + 1]
  }
  return comments
}

function skipBlanks(text: string, from: number, step: number): number {
  let offset = from
  while (isBlank(text[offset])) offset += step
  return offset
}
