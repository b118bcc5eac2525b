/** The promises that hold for any text in any language. Each function gives what is wrong, or nothing. */
import type {Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {findLanguage, getLanguage} from '../../src/highlighter/registry.ts'
import {lex} from '../../src/lexer/lexer.ts'
import {type Finder, startOf} from '../../src/lexer/stack.ts'
import {createClassTable} from '../../src/render/classes.ts'
import {writeTree} from '../../src/render/tree.ts'
import type {Highlighter} from './highlighters.ts'
import {type Marked, marksOfTree, type Path, printMarks, sliceLines} from './marks.ts'
import {shapeFault, textOf} from './plain-hast.ts'

const classes = createClassTable('')

export function promiseFault(text: string, language: string, highlighter: Highlighter): string | undefined {
  const tree = highlighter.highlight(text, language)
  if (textOf(tree) !== text) return 'the text is not kept'
  if (highlighter.highlightToHtml(text, language) !== toHtml(tree)) return 'the HTML is not that of the tree'
  return (
    shapeFault(tree) ??
    lineEndFault(text, (value) => highlighter.highlight(value, language)) ??
    difference('lexing line by line', marksOfTree(tree), lexByLine(text, language, highlighter))
  )
}

export function lineEndFault(text: string, highlight: (text: string) => Root): string | undefined {
  const plain = text.replaceAll('\r', '').replace(/^\ufeff+/, '')
  const expected = marksOfTree(highlight(plain))
  const withReturns = marksOfTree(highlight(plain.replaceAll('\n', '\r\n')))
  const withMark = marksOfTree(highlight(`\ufeff${plain}`))
  const paths = withReturns.paths.filter((_, index) => withReturns.text[index] !== '\r')
  return (
    difference('CRLF', expected, {text: plain, paths}) ??
    difference('a BOM', expected, {text: plain, paths: withMark.paths.slice(1)})
  )
}

/** Lexes each line twice from the state saved after the one before, which also shows that a state never changes. */
function lexByLine(text: string, language: string, {languages}: Highlighter): Marked {
  const find: Finder = (name) => findLanguage(languages, name)
  let state = startOf(getLanguage(languages, language), find)
  const paths = text.split(/(?<=\n|\r(?!\n))/).flatMap((line) => {
    lex(state, line, () => {})
    return lex(state, line, (tokens, [after]) => {
      state = after
      return marksOfTree(writeTree(tokens, classes)).paths
    })
  })
  return {text, paths}
}

function difference(cause: string, expected: Marked, actual: Marked): string | undefined {
  const at = expected.paths.findIndex((path, index) => {
    const other = actual.paths[index]
    const isAsBefore = path === expected.paths[index - 1] && other === actual.paths[index - 1]
    return !isAsBefore && (!other || spell(path) !== spell(other))
  })
  if (at < 0) return undefined
  const line = expected.text.slice(0, at).split('\n').length
  const [before, after] = [expected, actual].map((marked) => printMarks(sliceLines(marked, line, line)))
  return `${cause} changes the tokens at offset ${at}\nexpected ${before}\nactual   ${after}`
}

function spell(path: Path): string {
  return path.map((mark) => mark.classes.join('.')).join(' ')
}
