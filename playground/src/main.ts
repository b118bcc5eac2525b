import {readFragment, writeFragment} from './address.ts'
import {createControls} from './controls.ts'
import {onDrop, readFile} from './file.ts'
import {isQuick, loadLanguages, showOutput, wholeOutput} from './output.ts'
import {announce, complain, page} from './page.ts'
import {onPastedLanguage} from './paste.ts'
import {defaults, type State} from './state.ts'
import {addTheme, showTheme} from './themes.ts'

/** Work on the whole text waits for a pause in typing. Browsers also limit how often the address may change. */
const pause = 300
const themeFailure = 'The theme did not load. Check your connection, and reload the page.'

const setControls = createControls(change)
let state: State = defaults
let pauseTimer: number | undefined

function change(fields: Partial<State>): void {
  const needsLanguages = 'language' in fields || 'view' in fields
  state = {...state, ...fields}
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
  const {fragment, holdsCode} = writeFragment(state)
  const kept = holdsCode ? null : state.code
  if (fragment !== location.hash || kept !== history.state) history.replaceState(kept, '', fragment)
  showSize(holdsCode)
  return holdsCode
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
  const read = readFragment(location.hash)
  change(typeof history.state === 'string' ? {...read.state, code: history.state} : read.state)
  // The address stays as it was given until the user changes something.
  clearTimeout(pauseTimer)
  showSize(writeFragment(state).holdsCode)
  complain(read.problems.join(' '))
}

async function openFiles([file, ...others]: File[]): Promise<void> {
  if (!file) return
  try {
    const fields = await readFile(file)
    if (await addTheme(file.name, fields.code)) {
      change({theme: file.name})
      return announce(`${file.name} is now the theme`)
    }
    // A new entry in the history, so that Back brings back the code which the file replaces.
    const wasLong = !saveAddress()
    history.pushState(null, '')
    change(fields)
    saveAddress()
    if (wasLong) complain(`${file.name} replaced your code. The browser’s Back button returns to it.`)
    announce(`Opened ${file.name}${others.length > 0 ? `, the first of ${others.length + 1} files` : ''}`)
  } catch (error) {
    complain((error as Error).message)
  }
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
  if (saveAddress()) void copy(location.href, 'Link copied')
  else complain('This code is too long for a link.')
})
page.open.addEventListener('click', () => page.file.click())
page.file.addEventListener('change', () => {
  void openFiles([...page.file.files!])
  // Otherwise choosing the same file again would be no change.
  page.file.value = ''
})
onDrop(openFiles)
onPastedLanguage((language) => {
  change({language})
  announce(`The language is now ${language}, by a guess`)
})
addEventListener('popstate', openAddress)
openAddress()
