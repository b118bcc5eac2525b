import {defineLanguage, quoted, region, token, word, words} from '../src/grammar/index.ts'
import {
  character,
  comments,
  gappedString,
  importWords,
  lineStart,
  marks,
  number,
  plainString,
  prelude,
  primedName,
  roles
} from './parts/haskell.ts'

/** `[sql|…|]`. A generator after the bar shows a list comprehension, and `d`, `e`, `p` and `t` quote Haskell itself. */
const quasiQuote = region('string', {
  open: /\[(?![dept]\|)(?:[A-Z]\w*\.)*[a-z]\w*\|(?=$|.{0,200}\|\]|(?!.{0,80}<-)[^\]]{0,200}$)/,
  close: '|]'
})

const keyword = `case default do else forall foreign if in infix infixl infixr let mdo of then where`

const builtin = `${prelude} all and any appendFile break ceiling chr concat concatMap cos curry cycle divMod drop
  dropWhile elem error even exp fail filter floor fmap foldMap foldl foldl1 foldr foldr1 fromEnum fromInteger
  fromIntegral fromJust fromMaybe getChar getContents getLine head id init interact isAlpha isDigit isJust isNothing
  isSpace iterate last length lines log lookup mapM mapM_ maxBound maximum mconcat mempty minBound minimum notElem
  null odd or ord pi pred print product putChar putStr putStrLn quot read readFile realToFrac rem repeat replicate
  return reverse round scanl scanr seq sequence sequence_ signum sin sort span splitAt sqrt subtract succ sum tail
  take takeWhile toEnum toInteger toLower toUpper truncate uncurry undefined unlines until unwords unzip words
  writeFile zip zip3 zipWith`

export default defineLanguage({
  name: 'haskell',
  aliases: ['hs'],
  files: ['*.hs', '*.hs-boot', '*.hsc'],
  shebangs: ['runghc', 'runhaskell'],
  word: primedName,
  newline: lineStart,
  rules: [
    comments,
    token('hashbang comment', /^#!.*/),
    token('macro property', /^# *(?:define|elif|else|endif|error|if|ifn?def|include|undef)\b.*/),
    quoted('"""', {multiline: true}),
    plainString,
    gappedString,
    quasiQuote,
    character,
    number,
    roles('::', 'class data deriving instance newtype type', [
      words({keyword, builtin}),
      importWords,
      word('keyword', {
        oneOf: 'capi ccall export family role safe unsafe',
        before: /(?<=\b(?:api|call|data|export|foreign|import|type) \w+ *)/
      }),
      word('keyword', {oneOf: 'anyclass pattern stock via', before: /(?<=(?:^|\) |deriving )\w+ )[(A-Z]/})
    ]),
    marks
  ]
})
