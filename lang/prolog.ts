import {defineLanguage, identifier, lineComment, pattern, quoted, token, word, words} from '../src/grammar/index.ts'
import {blockComment, hashbang} from './parts/c-family.ts'

/** A numeric escape ends with a backslash of its own. */
const escapes = [token(null, /\\c?$/, {joins: true}), token(null, /\\(?:x[\da-fA-F]+\\?|\d+\\?|.)/)]

export default defineLanguage({
  name: 'prolog',
  files: ['*.pro', '*.prolog', '*.plt', '*.yap'],
  shebangs: ['swipl', 'yap'],
  rules: [
    hashbang,
    lineComment('%'),
    blockComment,
    quoted("'", {escapes}),
    quoted('"', {escapes, multiline: true}),
    quoted('`', {escapes}),
    token('number', /0'(?:\\(?:x[\da-f]+\\?|\d+\\?|.)|''|.)|0[box]\w+|\d\d?'\w+/iu),
    token('number', /\d+(?:_\d+)*(?:\.\d+)?(?:e[+-]?\d+)?/i),
    word('variable', {shape: pattern`(?=[A-Z_À-Þ])${identifier()}`}),
    word('function', {before: /(?<!\s)(?:\(|\/\/?\d)/}),
    words({
      keyword: 'discontiguous dynamic initialization meta_predicate module_transparent multifile table thread_local',
      operator: 'div is mod rdiv rem xor',
      builtin: 'fx fy xf xfx xfy yf yfx'
    }),
    token('operator', /[-+*/\\^<=>~:.?@#$&]+/),
    token('operator', /[!;|]/),
    token('punctuation', /[(),[\]{}]/)
  ]
})
