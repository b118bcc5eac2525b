import {
  type Context,
  defineLanguage,
  operand,
  pattern,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {member} from './parts/context.ts'
import * as sql from './parts/sql.ts'

/** After `from` and its like, where a table or a procedure is named. */
const source: Context = Symbol()

/** After a comma, where the next table of a list may be. */
const listed: Context = Symbol()

/** After `create table` and its like, where the object is named. */
const defined: Context = Symbol()

const temporaryName = /##?\w[\w$#]*/

/** What follows a table in a list: perhaps a short alias, and then no prose. */
const tableEnd = /(?: +\w{1,3})?(?: *(?:[,;)]|--|$)| +(?:as|cross|group|inner|join|left|order|where|with)\b)/i

/** A hash may be part of a name in Oracle and T-SQL, an operator in PostgreSQL, or a comment in MySQL. */
const hashes = [
  token(null, temporaryName, {after: [source, defined, sql.tableName, member], sets: operand}),
  token(null, pattern`(?!^)${temporaryName}(?=${tableEnd})`, {after: listed, sets: operand}),
  token(null, /##?\w+(?=\.[\w*["])|#(?<=[=>] ?#)\w+/, {sets: operand}),
  token('comment', /(?:^#|#+(?![#>]|-(?!-)|\d+ *[,;)]| \d+\b(?! [a-z]{3})))(?!>).*/)
]

/** As in `serial#`, which is no keyword. */
const hashedName = word(null, {
  before: /#(?<!\s#)(?![->])/,
  enter: {rules: token(null, /#[\w$#]*/, {leave: true, sets: operand})}
})

const code: Rules = [
  sql.comments,
  hashes,
  sql.escapeString,
  sql.delimitedString,
  sql.string,
  sql.doubleQuoted,
  sql.backtickName,
  sql.bracketName,
  sql.number,
  sql.variable,
  hashedName,
  word('keyword', {
    oneOf: 'database index schema sequence table trigger type view',
    before: /(?<=\b(?:create|replace|temporary|unique) \w+ )(?!(?:if|on)\b)\w+(?![\w.])/i,
    sets: defined
  }),
  words(
    {
      keyword: 'delete exec execute from insert join merge proc procedure update using',
      'keyword modifier': 'constraint'
    },
    {notAfter: member, sets: source}
  ),
  sql.keywords,
  word('definition', {after: defined}),
  sql.plainNames,
  sql.operator,
  token('punctuation', ',', {sets: listed}),
  sql.punctuation
]

/** MySQL's client lets `$$` end statements, and then it quotes nothing. */
const dollarDelimited = region(null, {
  open: /delimiter(?=\s+\$\$)/i,
  openAs: 'keyword',
  close: /(?=delimiter\s+[^\s$])/i,
  word: /[\w\x80-\uffff]+/,
  rules: [token('punctuation', '$$'), code]
})

export default defineLanguage({
  name: 'sql',
  aliases: ['mariadb', 'mssql', 'mysql', 'pgsql', 'plpgsql', 'postgres', 'postgresql', 'sqlite', 'sqlite3', 'tsql'],
  files: ['*.sql', '*.ddl', '*.mysql', '*.pgsql'],
  word: /[\w\x80-\uffff][\w$\x80-\uffff]*/,
  ignoreCase: true,
  rules: [
    region('string', {open: /\$(?!\d)([\w\x80-\uffff]*)\$/, takes: ['text'], close: (tag) => pattern`\$${tag}\$`}),
    dollarDelimited,
    word('keyword', {oneOf: 'delimiter'}),
    code
  ]
})
