import {writeFragment} from './address.ts'
import {createControls} from './controls.ts'
import {onDrop} from './file.ts'
import {pushEntry, readEntry, saveDraft, saveEntry} from './history.ts'
import {readFiles} from './open-files.ts'
import {isQuick, loadLanguages, showOutput, wholeOutput} from './output.ts'
import {announce, complain, page} from './page.ts'
import {forgetPickAndGuess, onPaste} from './paste.ts'
import {defaults, type State} from './state.ts'
import {linkedTheme, showTheme} from './themes.ts'

/** Work on the whole text waits for a pause in typing. Browsers also limit how often the address may change. */
const pause = 300
const themeFailure = 'The theme did not load. Check your connection, and reload the page.'

const setControls = createControls(change)
let state: State = defaults
let pauseTimer: number | undefined
let isSaved = true
/** Files open in the order in which they were given, though an earlier one may wait for the guess. */
let opening = Promise.resolve()

function change(fields: Partial<State>): void {
  const needsLanguages = 'language' in fields || 'view' in fields
  state = {...state, ...fields}
  isSaved = false
  complain('')
  setControls(state)
  if ('theme' in fields) showTheme(state.theme).catch(() => complain(themeFailure))
  if (needsLanguages || isQuick(state)) showOutput(state)
  if (needsLanguages) void loadAndShow()
  clearTimeout(pauseTimer)
  pauseTimer = setTimeout(settle, pause)
}

function settle(): void {
  void loadAndShow()
  saveAddress()
}

async function loadAndShow(): Promise<void> {
  try {
    await loadLanguages(state)
  } catch {
    complain('A language did not load, so its code is plain. Check your connection, and reload the page.')
  }
  showOutput(state)
}

/** Returns whether the code fits in the address. If not, the entry in the browser's history holds it. */
function saveAddress(): boolean {
  const holdsCode = saveEntry(state)
  isSaved = true
  showSize(holdsCode)
  return holdsCode
}

function keepUnsaved(): void {
  if (!isSaved) saveDraft(state)
}

function showSize(fitsAddress: boolean): void {
  const count = (number: number, noun: string): string =>
    `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`
  const {code} = state
  const lines = code ? code.replace(/\n$/, '').split('\n').length : 0
  const note = fitsAddress ? '' : ' · too long for a link'
  page.size.textContent = `${count(lines, 'line')} · ${count(code.length, 'character')}${note}`
}

function openAddress(): void {
  keepUnsaved()
  forgetPickAndGuess()
  const entry = readEntry()
  change(entry.state)
  // The address stays as it was given until the user changes something.
  clearTimeout(pauseTimer)
  isSaved = true
  if (entry.isDraft) saveAddress()
  else showSize(writeFragment(state).holdsCode)
  complain(entry.problems.join(' '))
}

async function openFiles(files: File[]): Promise<void> {
  const {themes, source, problems} = await readFiles(files)
  const done: string[] = []
  for (const theme of themes) change({theme})
  if (source) {
    const {name, ...fields} = source
    // A new entry in the history, so that Back brings back the code which the file replaces.
    if (!saveAddress()) problems.push(`${name} replaced your code. The browser’s Back button returns to it.`)
    pushEntry()
    forgetPickAndGuess()
    change(fields)
    saveAddress()
    done.push(`Opened ${name}`)
  }
  if (themes.length > 0) done.push(`${state.theme} is now the theme`)
  if (themes.length > 1) done.push('The other themes are in the menu')
  announce(done.join('. '))
  complain(problems.join(' '))
}

function queueFiles(files: File[]): void {
  const open = (): Promise<void> => openFiles(files)
  opening = opening.then(open, open)
}

async function copy(text: string | Promise<string>, message: string): Promise<void> {
  try {
    const value = await text
    if (!navigator.clipboard) throw new Error('the clipboard needs a page that is served over HTTPS')
    await navigator.clipboard.writeText(value)
    announce(message)
  } catch (error) {
    complain(`Nothing was copied: ${(error as Error).message}`)
  }
}

page.copy.addEventListener('click', () => copy(wholeOutput(state), 'Copied'))
page.share.addEventListener('click', () => {
  if (!saveAddress()) return complain('This code is too long for a link.')
  const theme = linkedTheme(state.theme)
  const note = theme === state.theme ? '' : `, with the ${theme} theme: a link cannot carry ${state.theme}`
  void copy(location.href, `Link copied${note}`)
})
page.open.addEventListener('click', () => page.file.click())
page.file.addEventListener('change', () => {
  queueFiles([...page.file.files!])
  // Otherwise choosing the same file again would be no change.
  page.file.value = ''
})
onDrop(queueFiles)
onPaste((language) => {
  change({language})
  announce(`The language is now ${language}, by a guess`)
})
addEventListener('pagehide', keepUnsaved)
addEventListener('popstate', openAddress)
openAddress()
