import {defineLanguage, quoted, region, token, word, words} from '../src/grammar/index.ts'
import {hashbang} from './parts/c-family.ts'

const keywords = `Abort All Automatic Begin BeginPackage Block Break Catch Check Continue Do DynamicModule End
  EndPackage For Function Goto If Label Module Needs NestList None Null Return Switch Table Throw Which While With`

export default defineLanguage({
  name: 'wolfram',
  aliases: ['mathematica', 'nb', 'wl', 'mma', 'wolfram-lang', 'wolfram-language'],
  files: ['*.wl', '*.wls', '*.wlt', '*.nb', '*.mt'],
  shebangs: ['wolframscript'],
  // An underscore is a pattern, and no part of a name.
  word: /[A-Za-z\xc0-\u1fff][A-Za-z\d$\xc0-\u1fff]*/,
  rules: [
    hashbang,
    region('comment', {open: '(*', close: '*)', nests: true}),
    quoted('"', {multiline: true}),
    // A base, then a precision or an accuracy, then an exponent.
    token('number', /(?:\d\d?\^\^[\da-z.]+|\d+(?:\.(?!\.)\d*)?|\.\d+)(?:``?[\d.]*)?(?:\*\^[+-]?\d+)?/i),
    token('variable', /\$[A-Za-z\d$]*/),
    token('variable', /##?[A-Za-z\d]*/),
    token('symbol', /\\(?:\[\w+\]|:\w{4})/),
    token('variable', /_+[A-Za-z\d]*/),
    word('variable', {before: /(?<!\s)_/}),
    word('class-name', {before: '`'}),
    token('class-name', '`'),
    words({keyword: keywords, boolean: 'False True'}),
    word('call', {before: /\[(?!\[)/}),
    token('operator', /[-+*/^<=>!&|@~?:;'%]+/),
    token('operator', '.'),
    token('punctuation', /[(),[\]{}]/)
  ]
})
