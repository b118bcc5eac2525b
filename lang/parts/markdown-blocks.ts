import {
  type Context,
  pattern,
  type Rule,
  type Rules,
  region,
  type State,
  token,
  unchanged
} from '../../src/grammar/index.ts'
import {readFence, readItem, readMargin} from '../readers/markdown.ts'
import {codeSpan, interruption, linkTitle} from './markdown-inline.ts'

// Block rules are only ever tried where a block can begin: text is read in a state that lasts to the end of its line.

export const documentStart: Context = Symbol()

/** No paragraph is open, so even a block that cannot interrupt one may begin. */
const betweenBlocks: Context = Symbol()
export const outsideParagraph = [documentStart, betweenBlocks]

const inTable: Context = Symbol()

const restOfLine: State = {line: true}

/** Captures what stands before this place: the marks and indents of the containers around it. */
export const margin = /(?<=^(.{0,80}))/

/** What `readMargin` gives. */
export const marginTakes = [['none', 'list', 'quote'], 'text', 'text', 'text'] as const

/** How a line goes on in the containers of a margin. */
function continuation([kind, moreQuotes, stops, columns]: string[]): {prefix: RegExp; lacking: RegExp; rule: Rule} {
  const quotes = new RegExp(kind === 'quote' ? `(\\s*)(>(?:\\s*>){${moreQuotes}})( ?)` : '()()()')
  const indent = new RegExp(`(?: {4}| {0,3}\\t){${stops}}(?: {${columns}}|(?! {${columns}}) *\\t)`)
  const prefix = kind === 'none' ? /^()()()()/ : pattern`^${quotes}(${indent})`
  return {
    prefix,
    lacking: kind === 'quote' ? pattern`^(?!${quotes}(?:${indent}|\s*$))` : pattern`^(?=.)(?!${indent}|\s*$)`,
    rule: token([null, 'blockquote punctuation', null, null], prefix, {sets: unchanged})
  }
}

/** Takes the containers' marks from each line, and ends the state at a line that lacks them. */
export function contained(containers: string[], lazy?: Rule): Rules {
  if (containers[0] === 'none') return []
  const {lacking, rule} = continuation(containers)
  return [lazy, token(null, lacking, {leave: true, sets: betweenBlocks}), rule, emptyQuote]
}

const emptyQuote = token([null, 'blockquote punctuation'], /^(\s*)(>(?:\s*>)*)(?=\s*$)/, {sets: unchanged})

/** Ends a block where the pattern ends. */
export function endsBlock(match: RegExp): Rule {
  return token(null, match, {leave: true, sets: betweenBlocks})
}

export const frontMatter = Object.entries({yaml: /---/, toml: /\+\+\+/}).map(([embed, mark]) =>
  region(null, {
    open: pattern`^${mark}(?=\s*$)`,
    close: pattern`^(?:${mark}|\.\.\.)(?=\s*$)`,
    marks: 'punctuation',
    after: documentStart,
    nextLine: true,
    embed
  })
)

const fenceOpening = /(`{3,}(?=[^`]*$)|~{3,}(?!~))([\s{.]*)([\w#+-]*)(.*)/

/** A code block whose marks may be indented as far as `slack` matches. */
export function fenced(slack: RegExp): Rule {
  // The last group is the margin with the fence's own indent. It cannot come first, where it would shift the types.
  const opening = pattern`(${slack})${fenceOpening}(?<=^(?=([\s\d)*+.>-]*)).*)`
  return token([null, 'punctuation', null, 'code-language property', null], opening, {
    nextLine: true,
    reads: readFence,
    takes: ['text', 'text', 'text', ['flush', 'indented'], 'text', 'text', ...marginTakes],
    enter(embed, mark, character, place, stops, columns, ...containers) {
      const close = pattern`${continuation(containers).prefix}(${slack})(?=[\x60~])(${mark}${character}*)(?=\s*$)`
      const types = [null, 'blockquote punctuation', null, null, null, 'punctuation'] as const
      // The fence's own indent is no part of the code.
      const [kind, moreQuotes] = containers
      const withIndent = [kind === 'none' ? 'list' : kind, moreQuotes, stops, columns]
      const unindent = place === 'indented' ? continuation(withIndent).rule : undefined
      return {embed, rules: [token(types, close, {leave: true}), unindent, contained(containers)]}
    }
  })
}

const fence = fenced(/ {0,3}/)

const definition = token(
  ['punctuation', 'variable', 'punctuation', null, 'string'],
  pattern`(\[)((?!\^)(?:[^[\\\]]|\\.)+)(\]:)(\s*(?:<[^<>]*>|[^\s<]\S*)(?:\s+(?=\S))?)((?<=\s)${linkTitle})?(?=\s*$)`,
  {within: 'url', after: outsideParagraph}
)

const codeIndent = / {4}| {0,3}\t/

/** An indented line goes on with a paragraph, whatever it holds, and is otherwise code. */
export function indented(paragraph: State): Rules {
  return [
    token(null, pattern`${codeIndent}\s*`, {notAfter: outsideParagraph, enter: paragraph}),
    token('code keyword indented', pattern`${codeIndent}.*`, {after: outsideParagraph})
  ]
}

/** The blocks of a document. `inline` is what their text holds, and `own` has a dialect's further blocks. */
export function blocks(inline: Rules, own: (paragraph: State) => Rules): Rules {
  const paragraph: State = {line: true, rules: () => [codeSpan, wrappedCodeSpan, inline]}

  /** It stays plain, since it may never close. If it does, its closing run must not open another span. */
  const wrappedCodeSpan = region(null, {
    open: /(`+)/,
    takes: ['text'],
    close: (run) => pattern`(?<!\x60)${run}(?!\x60)`,
    leave: true,
    escapes: interruption(1),
    rules: inline,
    next: paragraph
  })

  /** A block quote or a list item. A paragraph in it may go on lazily, in a line without the margin. */
  function container(...containers: string[]): State {
    const lazy = pattern`${continuation(containers).lacking}(?=\s*[^\s\d#*+<>_\x60|~-])`
    return {
      rules: [contained(containers, token(null, lazy, {notAfter: outsideParagraph, enter: paragraph})), () => rules]
    }
  }

  const item = (marker: RegExp, after?: Context[]) =>
    token(['list punctuation', null], pattern`(${marker})( {1,4}(?=\S)|\s|$)${margin}`, {
      after,
      sets: betweenBlocks,
      reads: readItem,
      takes: [['list', 'quote'], 'text', 'text', 'text'],
      enter: container
    })

  const blank = {enter: restOfLine, sets: betweenBlocks}
  const endOfRow = {leave: true, enter: restOfLine, sets: inTable}
  const row: State = {line: true, rules: [token('punctuation', '|'), token(null, /$/, endOfRow), inline]}

  const rules: Rules = [
    // The end of a line is only met here if the line is blank, or holds a block that is no paragraph.
    token(null, /$/, blank),
    token(null, /\s+/, {before: /$/, ...blank}),
    own(paragraph),
    fence,
    token(null, / +/),
    token(['blockquote punctuation', null], pattern`(>)( ?)${margin}`, {
      sets: betweenBlocks,
      reads: readMargin,
      takes: [['quote'], 'text', 'text', 'text'],
      inside: true,
      enter: (...containers) => ({...container(...containers), type: 'blockquote'})
    }),
    region('title important', {
      open: /#{1,6}(?!\S)/,
      openAs: 'punctuation heading-mark',
      close: /$/,
      rules: [token('punctuation heading-mark', /(?<=\s)#+(?=\s*$)/), inline]
    }),
    token('punctuation', /(?:=+|-+)(?=\s*$)/, {within: 'title important', notAfter: outsideParagraph}),
    token('hr punctuation', /(?<=^.{0,80})([*_-])(?:\s*\1){2,}(?=\s*$)/),
    item(/[*+-]|1[.)]/),
    item(/\d{1,9}[.)]/, outsideParagraph),
    token('punctuation', /(?=[\s:-]*\|)(?=[\s:|]*-)[:|-][\s:|-]*$/, {enter: restOfLine, sets: inTable}),
    definition,
    token(null, /(?=\|)/, {enter: row}),
    token(null, / */, {after: inTable, enter: row}),
    token(null, / */, {enter: paragraph})
  ]
  return rules
}
