/** The parts of SQL, for a language with `ignoreCase`. */
import {
  backslash,
  lineComment,
  operand,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  word,
  words
} from '../../src/grammar/index.ts'
import {readCloser} from '../readers/delimited.ts'
import {nestedComment} from './c-family.ts'
import {member} from './context.ts'

export const comments = [lineComment('--'), nestedComment]

const multiline = {doubled: true, multiline: true}

/** PostgreSQL's `E'…'`, the only string in which a backslash always escapes. */
export const escapeString = quoted("'", {...multiline, prefix: /e/i, escapes: backslash})

/** Oracle's `q'[…]'`, whose writer chooses the delimiter. */
export const delimitedString = region('string', {
  open: /n?q'([^\s'])/i,
  reads: readCloser,
  takes: ['text'],
  close: (closer) => `${closer}'`
})

/** No letter may follow a closing quote, so `\'s` shows that this string has MySQL's escapes. */
function dialectEscapes(quote: string): Rules {
  const rest = region('string', {
    open: pattern`\\${quote}(?=[A-Za-z])`,
    leave: true,
    close: quote,
    escapes: [token(null, quote + quote), backslash]
  })
  return [token(null, '\\\\'), rest]
}

const singleQuoted = {...multiline, escapes: dialectEscapes("'")}

/** Most strings have no prefix and no escape, and are read in one step. */
export const string = [
  token('string', /'[^'\\]*'(?!')/),
  quoted("'", singleQuoted),
  quoted("'", {...singleQuoted, prefix: /[bnx]/i}),
  quoted("'", {...singleQuoted, prefix: /u&/i})
]

/** A name in the standard and a string in MySQL and SQLite. */
export const doubleQuoted = quoted('"', {...multiline, escapes: dialectEscapes('"')})

export const backtickName = token('quote', /`[^`]*`?/, {sets: operand})

/** Straight after a name a bracket is a subscript, and before a literal it is an array. */
export const bracketName = token(null, /\[(?<![\w)\]]\[|array \[)(?![$']|[\d\s,.:-]*\])(?:[^[\]]|\]\])+\]/i, {
  sets: operand
})

export const number = [
  token('number', /0[box][\da-f_]+|\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:e[+-]?\d+)?/i),
  token('number', /\.\d[\d_]*(?:e[+-]?\d+)?/i)
]

/** Variables and the parameters of a prepared statement. */
export const variable = token('variable', /@@?[\w$][\w$#]*|\$\d+|\?\d+|:(?<![\w:[]:)[a-z_][\w#]*/i)

export const operator = [
  token('operator comparison', /(?:[<=>]|!=)[<=>&|]*/),
  token('operator', /:[:=]/),
  token('operator', /[-+*/%^~!?@#&|][<=>&|]*/)
]

export const punctuation = [
  // What an example leaves out is followed by no member.
  token('punctuation', '...'),
  token('punctuation', '.', {sets: member}),
  token('punctuation', /[(),:;[\]]/)
]

const types = `
  bigint bigserial binary bit blob bool boolean bytea char character clob date datetime datetime2 dec decimal double
  enum float int integer interval json jsonb longblob longtext mediumblob mediumint mediumtext money nchar ntext number
  numeric nvarchar precision real serial smallint text time timestamp timestamptz tinyint tinytext uniqueidentifier
  unsigned uuid varbinary varchar varchar2 varying`

/** Words that are more often the names of columns, such as `name`, `status` and `value`, are left out. */
const statementWords = `
  action add after all alter always analyze any apply array as asc attach authorization auto_increment autoincrement
  before begin break by call case charset close clustered collate column comment commit committed
  concurrently conflict connect continue copy create cross cube current current_date current_time
  current_timestamp current_user cursor database deallocate declare deferrable deferred definer delete desc
  describe deterministic disable distinct do domain drop duplicate each else elseif elsif enable end engine escape
  except exception exec execute exit explain extension fetch filter first following for from full fulltext
  function generated global go goto grant group handler having identified identity if ignore immediate immutable index
  initially inner inout insert instead intersect isolation join language last lateral leave left limit local lock loop
  matched materialized merge modify natural next no nocount nonclustered nothing nulls of off offset only open option
  order out outer output over partition pivot pragma preceding prepare print privileges proc procedure raise range
  read reads recursive release rename repeat replace restrict return returning returns revoke right rollback rollup row
  rows savepoint schema security select sequence set show some sql stable start tables tablespace temp temporary then
  to top tran transaction trigger truncate type unbounded union unique unlock until update use using vacuum values
  volatile when where while window with within without work write zone`

/** Before the name of a table or an index, which is no function even when its columns follow. */
export const tableName = Symbol()

/** After a dot any word is a name. */
export const keywords: Rules = [
  word('function', {oneOf: 'left replace right', before: '('}),
  words(
    {
      keyword: statementWords,
      'keyword modifier': 'cascade check constraint default foreign primary',
      'keyword type': types,
      boolean: 'false null true',
      'operator word-operator': 'and between div glob ilike in is like not or regexp rlike similar xor'
    },
    {notAfter: member}
  ),
  words(
    {keyword: 'exists into on table view', 'keyword modifier': 'key references'},
    {notAfter: member, sets: tableName}
  )
]

export const plainNames: Rules = [
  word(null, {after: tableName, before: /[^.]|\.{3}|$/}),
  token(['module-name', null, 'member'], /([a-z_]\w*)(\.)(\w+)(?=\s*\()/i, {after: tableName, sets: operand}),
  word('function', {before: '('}),
  word('module-name', {before: /\.\.?(?!\.)/}),
  word('member', {after: member})
]

export const names: Rules = [keywords, plainNames]
