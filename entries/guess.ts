export {type GuessOptions, guessLanguage} from '../src/detect/guess/index.ts'
export type {LanguageGuess} from '../src/detect/stand-ins.ts'
