import {type Guess, sureGuess} from '../../src/detect/sure-guess.ts'
import {page} from './page.ts'
import {sample} from './sample.ts'
import {withLineFeeds} from './state.ts'

/** The model is fetched when it is first needed. Without a connection, nothing is guessed. */
export const loadGuess = (): Promise<Guess> =>
  import('../../entries/guess.ts').then(
    (module) => module.guessLanguage,
    () => () => []
  )

/** Who picks a language and then pastes has said what the code is. */
let isPicked = false
/** Counts what has had a say in the language, so that a guess can tell that it comes too late. */
let turn = 0

/** Call this when other code takes the editor: neither an earlier pick nor a guess under way is about it. */
export function forgetPickAndGuess(): void {
  isPicked = false
  turn++
}

/** Makes pasted or dragged text replace the sample, and calls `choose` with its language if it is most of the code. */
export function onPaste(choose: (language: string) => void): void {
  const {code} = page

  async function guess(text: string): Promise<void> {
    if (text.length <= code.value.length - (code.selectionEnd - code.selectionStart)) return
    const wasPicked = isPicked
    forgetPickAndGuess()
    if (wasPicked) return
    const ownTurn = turn
    const language = sureGuess(await loadGuess(), text)
    if (language && turn === ownTurn && language !== page.language.value) choose(language)
  }

  page.language.addEventListener('change', () => {
    isPicked = true
    turn++
  })
  // On the window, since a new visitor may paste before clicking in the editor.
  addEventListener('paste', ({clipboardData}) => {
    const text = clipboardData?.getData('text/plain') ?? ''
    const replacesPart = document.activeElement === code && code.selectionStart < code.selectionEnd
    if (replacesSample(text) && !replacesPart) selectAll()
    if (document.activeElement === code) void guess(text)
  })
  code.addEventListener('drop', (event) => {
    const text = event.dataTransfer?.getData('text/plain') ?? ''
    if (event.dataTransfer?.types.includes('Files') || !replacesSample(text)) return
    // The browser would insert it under the pointer, whatever is selected.
    event.preventDefault()
    selectAll()
    void guess(text)
    code.setRangeText(text)
    code.dispatchEvent(new Event('input'))
  })
}

/** Text from the sample itself is an edit of it. */
function replacesSample(text: string): boolean {
  return page.code.value === sample && !sample.includes(withLineFeeds(text))
}

function selectAll(): void {
  page.code.focus()
  page.code.select()
}
