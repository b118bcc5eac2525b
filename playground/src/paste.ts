import {type Guess, sureGuess} from '../../src/detect/sure-guess.ts'
import {page} from './page.ts'

/** The model is fetched when it is first needed. Without a connection, nothing is guessed. */
export const loadGuess = (): Promise<Guess> =>
  import('../../entries/guess.ts').then(
    (module) => module.guessLanguage,
    () => () => []
  )

/** Calls `choose` with the language of pasted code that makes up most of the editor's. */
export function onPastedLanguage(choose: (language: string) => void): void {
  // Who picks a language and then pastes has said what the code is.
  let isPicked = false
  page.language.addEventListener('change', () => {
    isPicked = true
  })
  page.code.addEventListener('paste', async ({clipboardData}) => {
    const pasted = clipboardData?.getData('text/plain') ?? ''
    const {value, selectionStart, selectionEnd} = page.code
    if (pasted.length <= value.length - (selectionEnd - selectionStart)) return
    if (isPicked) {
      isPicked = false
      return
    }
    const before = page.language.value
    const language = sureGuess(await loadGuess(), pasted)
    if (language && language !== before && page.language.value === before) choose(language)
  })
}
