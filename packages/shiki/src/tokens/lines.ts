// Lexes a text, and cuts its tokens as Shiki's are: into lines, with neighbours of one style joined.
import {lex} from '../../../../src/lexer/lexer.ts'
import {type LexerState, startOf} from '../../../../src/lexer/stack.ts'
import type {Tokens} from '../../../../src/lexer/tokens.ts'
import {indexOrEnd} from '../../../../src/render/index-or-end.ts'
import {forEachRun} from '../../../../src/render/tokens/runs.ts'
import type {Route} from '../highlighter/routes.ts'
import {withNotations} from './notations.ts'
import type {Look, Palette} from './palette.ts'
import {LexerStack} from './stack.ts'

const SPACE = 32

/** Sites such as VitePress make this sign unselectable, if it is a token of its own. */
const prompt = /[ \t]*[$>](?= )/y

/** In JSX, transformers take any line of three tokens with a mark in the middle for `{/* … *\/}`, and drop it. */
const codeBeforeMark = /[ \t]*[^\s{/](?=.*\/\* ?\[!code )/y

/** What a language's line may start with that ends a piece, whatever its style. */
const leads: Record<string, RegExp | undefined> = {shellscript: prompt, jsx: codeBeforeMark, tsx: codeBeforeMark}

type PieceMaker<Style, Piece> = (content: string, offset: number, style: Style) => Piece

/** Gives the pieces of each line, and the state in which the line after them begins. */
export function readLines<Style, Piece>(
  route: Route,
  before: LexerState | undefined,
  text: string,
  palette: Palette<Style>,
  pieceOf: PieceMaker<Style, Piece>
): {lines: Piece[][]; stack: LexerStack} {
  // Without its ending, the last line would leave open what ends with a line.
  const ended = text.endsWith('\n') ? text : `${text}\n`
  return lex(before ?? startOf(route.language, route.find), ended, (tokens, [after]) => ({
    lines: cutLines(tokens, text, route, palette, pieceOf),
    stack: new LexerStack(route, after)
  }))
}

/** As in Shiki, a lone carriage return ends no line. */
function cutLines<Style, Piece>(
  tokens: Tokens,
  text: string,
  route: Route,
  palette: Palette<Style>,
  pieceOf: PieceMaker<Style, Piece>
): Piece[][] {
  const lead = leads[route.name]
  const outermost = palette.start(route.language.name)
  const lines: Piece[][] = []
  let line: Piece[] = []
  let feed = 0
  let lineEnd = 0
  /** The next offset at which a piece must end: after a lead, or else the line's end. */
  let stop = 0
  /** The piece that is being made. */
  let from = 0
  let style = outermost.style
  /** In a string or a heredoc, a prompt's sign is text like the rest. */
  let isQuoted = false

  function beginLine(start: number): void {
    feed = indexOrEnd(text, '\n', start)
    lineEnd = feed > start && text.startsWith('\r\n', feed - 1) ? feed - 1 : feed
    from = start
    if (lead) lead.lastIndex = start
    stop = lead?.test(text) ? lead.lastIndex : lineEnd
  }

  function endPiece(at: number): void {
    if (at <= from) return
    line.push(pieceOf(text.slice(from, at), from, style))
    from = at
  }

  function add(start: number, end: number, next: Style): void {
    if (start >= text.length) return
    if (next !== style) endPiece(start)
    style = next
    while (stop < end && stop < text.length) {
      if (stop === lineEnd || !isQuoted) endPiece(stop)
      if (stop < lineEnd) stop = lineEnd
      else {
        lines.push(line)
        line = []
        beginLine(feed + 1)
      }
    }
  }

  function addRun(start: number, end: number, look: Look<Style>): void {
    isQuoted = lead === prompt && look.place.types.includes('string')
    let first = start
    let last = end
    if (look.blank !== look.style) {
      while (first < end && text.charCodeAt(first) <= SPACE) first++
      while (last > first && text.charCodeAt(last - 1) <= SPACE) last--
    }
    if (first > start) add(start, first, look.blank)
    if (last > first) add(first, last, look.style)
    if (end > last) add(last, end, look.blank)
  }

  beginLine(0)
  forEachRun(tokens, outermost, palette.within, withNotations(text, palette, addRun))
  endPiece(text.length)
  lines.push(line)
  return lines
}
