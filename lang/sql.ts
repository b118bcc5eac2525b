import {
  backslash,
  type Context,
  defineLanguage,
  type Grammar,
  type Language,
  lineComment,
  operand,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {blockComment} from './parts/c-family.ts'
import {member} from './parts/context.ts'
import * as sql from './parts/sql.ts'
import {backslashCommand, columnTitle, dotCommand, ended, transcripts} from './parts/sql-clients.ts'

/** After `from` and its like, where a table or a procedure is named. */
const source: Context = Symbol()

/** After a comma, where the next table of a list may be. */
const listed: Context = Symbol()

/** After `create table` and its like, where the object is named. */
const defined: Context = Symbol()

/** After `as` or `do`, where a function's body may begin. */
const body: Context = Symbol()

/** After a clause that names a language other than SQL for that body. */
const foreign: Context = Symbol()

const temporaryName = /##?\w[\w$#]*/

/** What follows a table in a list: perhaps a short alias, and then no prose. */
const tableEnd = /(?: +\w{1,3})?(?: *(?:[,;)]|--|$)| +(?:as|cross|group|inner|join|left|order|where|with)\b)/i

/** A hash may be part of a name in Oracle and T-SQL, an operator in PostgreSQL, or a comment in MySQL. */
const hashes = [
  // A parameter, as MyBatis writes it.
  token('variable', /#\{[^{}]*\}/),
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

const values = [sql.number, sql.variable]

/** Words and signs, on which the dialects agree. */
const statements: Rules = [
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
  // Common names of columns and tables, which are keywords only beside certain others.
  word('keyword', {oneOf: 'role user', before: /(?<=\b(?:alter|create|drop) \w+ )/i}),
  sql.keywords,
  word('definition', {after: defined}),
  columnTitle,
  sql.plainNames,
  sql.operator,
  token('punctuation', ',', {sets: listed}),
  token('punctuation', ';', {sets: ended}),
  sql.punctuation
]

const dollarQuote = {
  open: /\$(?!\d)([\w\x80-\uffff]*)\$/,
  takes: ['text'],
  close: (tag: string) => pattern`\$${tag}\$`
} as const

const otherLanguage = /(?:c|internal|java|javascript|pl(?!pgsql)\w+|python|scala)\b/i

/** Dollars quote a string, or the body of a function, which is code unless another language was named for it. */
function dollarQuoted(language: string): Rules {
  return [
    region(null, {...dollarQuote, after: body, marks: 'string', embed: language}),
    region('string', dollarQuote),
    word('keyword', {oneOf: 'language', before: otherLanguage, sets: foreign}),
    word('keyword', {oneOf: 'as immutable stable strict volatile', after: foreign, sets: foreign}),
    word(null, {after: foreign, sets: foreign}),
    words({keyword: 'as do'}, {notAfter: member, sets: body}),
    word(null, {oneOf: 'plpgsql', sets: body})
  ]
}

const doubled = {doubled: true, multiline: true}

/** As the standard has them: a quote is doubled, and a backslash is plain. */
const standardQuotes = [
  token('string', /'[^']*'(?!')/),
  quoted("'", {...doubled, prefix: /(?:[bnx]|u&)?/i}),
  quoted('"', doubled)
]

const delimiter = word('keyword', {oneOf: 'delimiter'})

const bracketed = token(null, /\[(?:[^[\]]|\]\])*\]/, {sets: operand})

function dialect(grammar: Grammar): Language {
  return defineLanguage({
    word: /[\w\x80-\uffff][\w$\x80-\uffff]*/,
    ignoreCase: true,
    begin: ended,
    ...grammar,
    rules: [transcripts(grammar.name), grammar.rules]
  })
}

const mysql = dialect({
  name: 'mysql',
  aliases: ['mariadb'],
  files: ['*.mysql'],
  // The dollars of `END$$` are a delimiter.
  word: /[\w\x80-\uffff]+(?:\$[\w\x80-\uffff]+)*/,
  rules: [
    // Two dashes need a blank after them, since `1--1` subtracts. The client drops any that begin a line.
    token('comment', /(?:#|--(?!\S)|^--).*/),
    blockComment,
    quoted("'", {...doubled, prefix: /[bnx]?/i, escapes: backslash}),
    quoted('"', {...doubled, escapes: backslash}),
    sql.backtickName,
    backslashCommand,
    delimiter,
    token('punctuation', '$$'),
    values,
    statements
  ]
})

const postgresql = dialect({
  name: 'postgresql',
  aliases: ['pgsql', 'plpgsql', 'postgres'],
  files: ['*.pgsql'],
  rules: [
    sql.comments,
    dollarQuoted('postgresql'),
    sql.escapeString,
    standardQuotes,
    backslashCommand,
    values,
    statements
  ]
})

const sqlite = dialect({
  name: 'sqlite',
  aliases: ['sqlite3'],
  rules: [
    lineComment('--'),
    blockComment,
    standardQuotes,
    sql.backtickName,
    bracketed,
    token('variable', /\$\w+/),
    dotCommand,
    values,
    statements
  ]
})

const tsql = dialect({
  name: 'tsql',
  aliases: ['mssql'],
  word: /[\w#\x80-\uffff][\w$#\x80-\uffff]*/,
  rules: [sql.comments, standardQuotes, bracketed, values, statements]
})

/** With no dialect named, each mark is read as whichever dialect makes sense of it. */
const anyDialect: Rules = [
  sql.comments,
  // A comment of Jinja's, as in dbt's models.
  region('comment', {open: /\{#(?<!\$..)/, close: '#}'}),
  hashes,
  sql.escapeString,
  sql.delimitedString,
  sql.string,
  sql.doubleQuoted,
  sql.backtickName,
  sql.bracketName,
  values,
  hashedName,
  backslashCommand,
  dotCommand,
  statements
]

/** MySQL's client lets `$$` end statements, and then it quotes nothing. */
const dollarDelimited = region(null, {
  open: /delimiter(?=\s+\$\$)/i,
  openAs: 'keyword',
  close: /(?=delimiter\s+[^\s$])/i,
  word: /[\w\x80-\uffff]+/,
  rules: [token('punctuation', '$$'), anyDialect]
})

export default dialect({
  name: 'sql',
  files: ['*.sql', '*.ddl'],
  uses: [mysql, postgresql, sqlite, tsql],
  rules: [dollarQuoted('sql'), dollarDelimited, delimiter, anyDialect]
})
