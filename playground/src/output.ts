import {registered} from '../../core.ts'
import {createDocument, type HighlightDocument} from '../../entries/stream.ts'
import {searchOf} from '../../src/highlighter/lazy/rounds.ts'
import {withLanguages} from '../../src/highlighter/lazy/whole.ts'
import {page} from './page.ts'
import {createPreview, excerpt} from './preview.ts'
import {follow, linkPanes, matchHeight} from './scroll.ts'
import type {State} from './state.ts'
import {type View, views} from './views.ts'

/** Up to this many lines are all in the page, where they can be selected and found. */
const fewLines = 300
/** Of more, only those in view are, with at least this many on each side. */
const margin = 40
/** Where a line that does not wrap is cut. */
const maxWidth = 10_000
/** Above this many characters, a view that is made from the whole code takes too long to follow each key. */
const quickLength = 3000

const preview = createPreview(page.output)
let source: {key: string; code: HighlightDocument} | undefined
let redraw: (() => void) | undefined
linkPanes(() => redraw?.())

const orPlain = (language: string): string => (registered(language) ? language : 'plain')

function documentOf(text: string, language: string, {lineNumbers}: View): HighlightDocument {
  const key = `${orPlain(language)} ${lineNumbers}`
  if (source?.key !== key) source = {key, code: createDocument(orPlain(language), {lineNumbers})}
  source.code.update(text)
  return source.code
}

/** Whether a state's view can be shown after every key. */
export function isQuick({view, code}: State): boolean {
  return views[view].line !== undefined || code.length <= quickLength
}

/** Shows a state's view at once. A language that has not arrived is shown as plain text. */
export function showOutput(state: State): void {
  const view = views[state.view]
  // A theme may colour each language in its own way.
  page.output.className = `language-${view.language ?? state.language}${view.line ? '' : ' wrapped'}`
  const isWhole = view.line ? showLevel(state, view, view.line) : showStart(state, view)
  const hint = isWhole ? view.hint : 'Only the start is shown. Copy gives all of it.'
  if (page.hint.textContent !== hint) page.hint.textContent = hint
}

/** Shows the lines that are in view, each level with its line in the editor. */
function showLevel(state: State, view: View, convert: NonNullable<View['line']>): true {
  const code = documentOf(state.code, state.language, view)
  const count = code.lineCount
  const {style} = page.output
  let drawn = ''

  redraw = () => {
    const pitch = matchHeight(count + Number(state.code.endsWith('\n')))
    follow('lines')
    const {scrollTop, clientHeight} = page.panel
    // The ends move in steps, so that most scrolling changes nothing.
    const stepAt = (top: number): number => Math.floor(top / pitch / margin) * margin
    const end = count > fewLines ? Math.min(count, stepAt(scrollTop + clientHeight) + 2 * margin) : count
    const start = count > fewLines ? Math.max(0, Math.min(end, stepAt(scrollTop)) - margin) : 0
    style.paddingTop = `${start * pitch}px`
    if (drawn === `${start} ${end}`) return
    drawn = `${start} ${end}`
    const shown = code.lines(start, end).map((line) => convert(line, state))
    preview(shown, maxWidth)
  }
  redraw()
  return true
}

/** Shows as much of a view's text as is quick to lay out, and returns whether that is all. */
function showStart(state: State, view: View): boolean {
  const code = excerpt(state.code)
  const text = view.text({...state, code, language: orPlain(state.language)})
  const shown = excerpt(text)
  redraw = undefined
  Object.assign(page.output.style, {height: '', paddingTop: ''})
  preview(documentOf(shown, view.language ?? state.language, view).lines())
  const isWhole = code === state.code && shown === text
  follow(isWhole ? 'share' : 'none')
  return isWhole
}

/** Unlike `loadFor`, it also loads the language of an empty text, which the user has picked. */
const loadForText = (text: string, language: string) => withLanguages(searchOf(text, language))

/** Loads the languages that `showOutput` needs for a state, with those that the code embeds. */
export async function loadLanguages({code, language, view}: State): Promise<void> {
  await Promise.all([loadForText(code, language), loadForText('', views[view].language ?? language)])
}

/** The text of a state's view, however long. */
export async function wholeOutput(state: State): Promise<string> {
  const view = views[state.view]
  if (view.language) await loadForText(state.code, state.language)
  return view.text(state)
}
