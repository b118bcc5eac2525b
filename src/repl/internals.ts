// Every use of what Node does not document is in this file.
import {Interface, type Key} from 'node:readline'
import type {REPLServer} from 'node:repl'
import {withSearch} from './input/search.ts'
import type {KeyHandler, Session} from './session.ts'

export type Edit = (text: string | undefined, key: Key | undefined) => void

interface Internals {
  _ttyWrite: Edit
  history: string[]
  historyIndex: number
  _getDisplayPos(text: string): {cols: number; rows: number}
  _insertString(text: string): void
  _refreshLine(): void
  _writeToOutput(text: string): void
  /** False for all but the last of the characters that arrive together. */
  isCompletionEnabled: boolean
  /** How far up the editor goes to redraw the input. */
  prevRows: number
  tabSize: number
}

function internals(repl: REPLServer): Internals {
  return repl as unknown as Internals
}

/** The editor below the key handlers, so that `hookEditor` sees only the keys that they let through. */
const editors = new WeakMap<REPLServer, Edit>()

const searches = new WeakMap<REPLServer, () => boolean>()

/** The key under which the line editor keeps a private member, if this version of Node has it. */
function symbolNamed(holder: object, name: string): symbol | undefined {
  return Object.getOwnPropertySymbols(holder).find(({description}) => description === name)
}

function bufferedLines(repl: REPLServer): string {
  const buffer = symbolNamed(repl, 'bufferedCommand')
  return (buffer && Reflect.get(repl, buffer)) || ''
}

/** Whether the prompt is fresh: no text on the line, no statement begun above it, and no search or `.editor`. */
export function isInputEmpty(repl: REPLServer): boolean {
  return repl.line === '' && bufferedLines(repl) === '' && !repl.editorMode && !searches.get(repl)?.()
}

const editorPrototype = Object.getPrototypeOf(Interface.prototype)

/** What a search of the history needs of the line editor. */
export interface SearchedEditor {
  /** The newest first, each as it was typed. */
  entries(): string[]
  /** The entry that the input came from, or -1. */
  entryIndex(): number
  /** Replaces the input and draws it. Up and Down go on from the entry. */
  show(line: string, cursor: number, entryIndex: number): void
  /** Calls back whenever the input has been drawn anew, and all below it erased. */
  onRedraw(listener: () => void): void
  /** Where the cursor would be after a text that starts a row. */
  endOf(text: string): {cols: number; rows: number}
}

function searchedEditor(repl: REPLServer): SearchedEditor {
  const editor = internals(repl)
  const setLine = symbolNamed(editorPrototype, '_setLine')
  return {
    // Node 24 keeps an entry's lines last to first, with CR between them.
    entries: () => editor.history.map((entry) => entry.split('\r').reverse().join('\n')),
    entryIndex: () => editor.historyIndex,
    show(line, cursor, historyIndex) {
      editor.prevRows = repl.getCursorPos().rows
      if (setLine) Reflect.get(repl, setLine).call(repl, line)
      Object.assign(repl, {line, cursor, historyIndex})
      const prefix = symbolNamed(repl, 'kSubstringSearch')
      if (prefix) Reflect.set(repl, prefix, historyIndex < 0 ? null : '')
      editor._refreshLine()
    },
    onRedraw(listener) {
      const {_refreshLine} = editor
      editor._refreshLine = () => {
        _refreshLine.call(repl)
        listener()
      }
    },
    endOf: (text) => editor._getDisplayPos(text)
  }
}

/** Node's short cut for characters that arrive together is right only at the end of the input. */
function mendInsertion(repl: REPLServer): void {
  const editor = internals(repl)
  const {_insertString} = editor
  editor._insertString = (text) => {
    const {isCompletionEnabled} = editor
    editor.isCompletionEnabled ||= repl.cursor < repl.line.length
    _insertString.call(repl, text)
    editor.isCompletionEnabled = isCompletionEnabled
  }
}

/** Puts handlers between the keyboard and the line editor. A `keypress` listener could not hold a key back. */
export function interceptKeys(repl: REPLServer): Pick<Session, 'onKey' | 'press'> {
  mendInsertion(repl)
  const handlers: KeyHandler[] = []
  const search = withSearch(repl, searchedEditor(repl), internals(repl)._ttyWrite.bind(repl))
  editors.set(repl, search.edit)
  searches.set(repl, search.isSearching)
  const edit: Edit = (text, key) => editors.get(repl)?.(text, key)
  // `repl.write` comes the same way, and so, a second time, do keys typed during an `await`.
  let typed: Key | undefined
  const note = (_: unknown, key: Key) => {
    typed = key
  }
  if (repl.terminal) repl.input.prependListener('keypress', note)
  repl.once('close', () => repl.input.off('keypress', note))

  internals(repl)._ttyWrite = (text, key) => {
    const isTyped = key !== undefined && key === typed
    typed = undefined
    if (!(isTyped && handlers.some((handler) => handler(text, key)))) edit(text, key)
  }
  return {onKey: (handler) => void handlers.push(handler), press: edit}
}

const continuation = '| '

/** When Enter splits an unfinished input, Node 24 redraws it as if no line wrapped. We let it edit, and draw. */
function mendLineBreaks(repl: REPLServer): void {
  const editor = internals(repl)
  const name = symbolNamed(editorPrototype, '_addNewLineOnTTY')
  if (!name) return
  const addLineBreak = Reflect.get(repl, name)
  Reflect.set(repl, name, () => {
    const {output} = repl
    Object.assign(repl, {output: null})
    addLineBreak.call(repl)
    Object.assign(repl, {output})
    const {line, cursor} = repl
    if (cursor === line.length) return editor._writeToOutput(continuation)
    // The cursor is on the row below the input as it was.
    const {rows, cols} = editor._getDisplayPos(repl.getPrompt() + line.slice(0, cursor - 1) + line.slice(cursor))
    editor.prevRows = cols === 0 ? rows : rows + 1
    editor._refreshLine()
  })
}

/** Each hook stands in for one of the line editor's steps, which it takes by calling `proceed`. */
export interface EditorHooks {
  key(proceed: () => void): void
  insert(text: string, proceed: () => void): void
  redraw(proceed: () => void): void
  /** The prompt and the input pass through here. Previews and a search's label do not. */
  write(text: string, proceed: (text: string) => void): void
}

/** What the line editor knows and does not tell. */
export interface Editor {
  tabSize: number
  /** What Node 24 puts before each further line of an input. */
  continuation: string
  widthOf(character: string): number
  /** The lines that were entered and wait for the rest of their statement. */
  buffered(): string
  isPasting(): boolean
  isSearching(): boolean
  /** Corrects the editor's count of rows above the cursor, which misses those that pasted text wraps to. */
  setCursorRow(row: number): void
}

/** Lets hooks follow the line editor of a REPL whose keys are intercepted. */
export function hookEditor(repl: REPLServer, hooks: EditorHooks): Editor {
  const editor = internals(repl)
  const {_insertString, _refreshLine, _writeToOutput} = editor
  const edit = editors.get(repl) as Edit

  editors.set(repl, (text, key) => hooks.key(() => edit(text, key)))
  editor._refreshLine = () => hooks.redraw(() => _refreshLine.call(repl))
  editor._writeToOutput = (text) => hooks.write(text, (written) => _writeToOutput.call(repl, written))
  editor._insertString = (text) => hooks.insert(text, () => _insertString.call(repl, text))
  mendLineBreaks(repl)

  return {
    tabSize: editor.tabSize,
    continuation,
    widthOf(character) {
      const {cols, rows} = editor._getDisplayPos(character)
      return rows > 0 ? 2 : cols
    },
    buffered: () => bufferedLines(repl),
    isPasting: () => !editor.isCompletionEnabled,
    isSearching: searches.get(repl) as () => boolean,
    setCursorRow(row) {
      editor.prevRows = row
    }
  }
}
