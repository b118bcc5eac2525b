import {defineLanguage, neutral, operand, region, token, word} from '../src/grammar/index.ts'
import {number, symbols, typedName} from './parts/basic.ts'
import {member} from './parts/context.ts'
import {directive, lineContinuation, vocabulary} from './parts/visual-basic.ts'
import {doubleQuoted} from './parts/wirth.ts'

const keywords = `alias attribute cbool cbyte ccur cdate cdbl cdec cint clng clnglng clngptr csng cstr cvar date decimal
  defbool defbyte defcur defdate defdbl defint deflng defobj defsng defstr defvar endif eqv friend imp like longlong
  longptr lset preserve ptrsafe rset set type typeof with withevents`

/** Unlike in VB.NET, an underscore continues a comment too. */
const comments = [
  token('comment', /'.*(?<!\s_)$/),
  [/'/, /rem(?![\w$%])/i].map((open) =>
    region('comment', {open, line: true, notAfter: member, rules: token(null, /_(?<=\s_)$/, {joins: true})})
  )
]

export default defineLanguage({
  name: 'visual-basic',
  aliases: ['vb', 'vba', 'visual-basic-for-applications'],
  files: ['*.vba', '*.frm'],
  ignoreCase: true,
  newline: neutral,
  rules: [
    comments,
    doubleQuoted,
    token('datetime number', /#\d+[-/:][\d /:-]*(?:[ap]m)?#/i),
    directive,
    number,
    lineContinuation,
    typedName(null),
    token(null, /\[[^[\]]*\]/, {sets: operand}),
    vocabulary(keywords, 'empty nothing null'),
    word('keyword', {
      oneOf: 'base binary compare database explicit text',
      before: /(?<=^\s*option [a-z ]{1,20})/i
    }),
    // The words of the file statements are ordinary names elsewhere.
    word('keyword', {
      oneOf: 'access append binary close input line lock open output print put random read seek unlock write',
      notAfter: member,
      before: /(?<=\s)(?!as [a-z]{3}|then\b)[\w"#]/i
    }),
    token('punctuation', '!', {sets: member}),
    symbols
  ]
})
