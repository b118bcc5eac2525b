import {
  type Context,
  defineLanguage,
  identifier,
  interpolation,
  lineComment,
  neutral,
  operand,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  unchanged,
  word,
  words
} from '../src/grammar/index.ts'
import {asArgument, bareName, regexAhead} from './parts/bare-calls.ts'
import {hashbang} from './parts/c-family.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {delimitedBy, labelledBody} from './parts/delimited.ts'
import {call, upperCaseConstant} from './parts/names.ts'
import {flags, quoteOperators} from './parts/perl-quotes.ts'
import {verbatim} from './parts/verbatim.ts'

/** After a variable or an index: an operand, at which a brace opens a subscript. */
const container: Context = Symbol()

/** After that brace, where a lone word is a key. */
const subscript: Context = Symbol()

/** After a closing brace, which may have ended a block or a subscript. */
const brace: Context = Symbol()

/** After `->`, where a word is a method. */
const arrow: Context = Symbol()

const values = [operand, container, bareName, brace]
const term = {notAfter: values}
const unqualified = {notAfter: [member, arrow]}

const name = identifier()

/** An apostrophe is the old way to write `::`. */
const qualified = pattern`(?:::)?${name}(?:::\w*|'${name})*`

const podMarkup = [token(['directive', null, 'section'], /^(=[a-z]\w*)(\s*)(.*)/), token('code', /[BCEFILSXZ]<[^<>]*>/)]

const comments = [
  hashbang,
  lineComment('#'),
  lineComment(/^=cut\b/),
  region('comment', {
    open: /^(=[a-zA-Z]\w*)(\s*)(.*)/,
    openAs: ['directive', null, 'section'],
    close: /^=cut\b.*/,
    closeAs: 'directive',
    rules: podMarkup,
    notAfter: container
  }),
  region('comment', {open: /^__(?:DATA|END)__\b/, rules: podMarkup})
]

const sigilled = pattern`[$]{0,4}(?:${qualified}|\{(?:\^?\w+|[^\s\w{}])}|(?=\{))`

/** These sigils are operators after a value. */
const hashOrGlob = token('variable', pattern`[%&*](?:${sigilled})|%(?:[-+!]|\^H)|\*["'\x60/#]`, {
  ...term,
  sets: container
})

const variables = [
  token('variable', /(?:\$#?|[@%&*])\*/, {after: arrow}),
  token('variable', pattern`(?:\$#?|@)(?:${sigilled})|\$(?:\d+|\^[A-Z]|::|[^\s\w])|@[-+@]?|\$`, {sets: container}),
  hashOrGlob,
  asArgument(hashOrGlob, /[%&*][a-zA-Z_${:]/, [bareName, brace])
]

const interpolated = [
  interpolation('@{[', ']}', () => rules, {escapes: token(null, /\\"/)}),
  token('variable', /[$@]\$?(?:\w+(?:::\w+)*|\{\w+})/)
]

const regex = region('regex', {open: '/', ...delimitedBy('/', [], flags), ...term})

const heredoc = region('heredoc-string string', {
  open: pattern`(<<~?)(?: +(?=["'\x60]))?(\\?${name}|"[^"]*"|'[^']*'|\x60[^\x60]*\x60)`,
  openAs: 'string',
  nextLine: true,
  ...labelledBody(interpolated),
  ...term
})

const readLine = token('symbol', /<<>>|<[^\s<=>;][^<>;]*>|<>/, term)

const literals = [
  token('string', /"[^"$@\\]*"/),
  token('string', /'[^'\\]*'/),
  quoted('"', {multiline: true, rules: interpolated}),
  region('string', {open: "'", ...verbatim("'")}),
  quoted('`', {multiline: true, rules: interpolated}),
  regex,
  asArgument(regex, regexAhead, [bareName, brace]),
  heredoc,
  // A handle may stand before it, as in `print $out <<END`.
  asArgument(heredoc, /<<(?:\S| +["'`][^\d$])/, [bareName, brace, container]),
  // Nobody shifts by a string, so this needs no blank.
  {...heredoc, after: bareName, notAfter: undefined, match: pattern`(?=<<(?:~| *["']))${heredoc.match ?? ''}`},
  readLine,
  asArgument(readLine, /<(?:[^\s<=>;]*|[*/~][^<>;]*)(?<!-)>/, [bareName, brace]),
  region('string', {
    open: /(?<!\S)(format)( +[\w:]+)?( *)(=)(?=\s*$)/,
    openAs: ['keyword', null, null, 'operator'],
    nextLine: true,
    close: /^\.\s*$/
  }),
  token('string', /v\d+(?:\.\d+)+|\d+(?:\.\d+){2,}/),
  token('number', /0x[\da-f_]+(?:(?:\.[\da-f_]*)?p[+-]?\d+)?|0[bo][\d_]+|\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:e[+-]?\d+)?/i),
  token('number', /\.\d[\d_]*(?:e[+-]?\d+)?/i, term)
]

/** Any word is a plain key here, even `s` or `if`. */
const keys = [
  word('property', {before: '=>'}),
  word('property', {after: subscript, before: '}'}),
  token(['operator', 'property'], /(-)([a-z]\w*)/, {after: subscript, before: '}'})
]

/** The name of a subroutine keeps its context, for the prototype, whose sigils are no variables. */
const declarations = [
  token('function definition', qualified, {after: functionName, sets: unchanged}),
  token(['punctuation', 'variable', 'punctuation'], /(\()([\s$@%&*;\\[\]+_]+)(\))/, {after: functionName}),
  token('class-name', qualified, {after: typeName})
]

const keywords = [
  word('keyword declaration', {oneOf: 'sub', ...unqualified, sets: functionName}),
  word('keyword', {oneOf: 'package', ...unqualified, sets: typeName}),
  word('keyword declaration', {oneOf: 'method', ...unqualified, before: /[\w{]/, sets: functionName}),
  word('keyword', {oneOf: 'class', ...unqualified, before: /\w/, sets: typeName}),
  word('keyword modifier', {oneOf: 'field', ...unqualified, before: /[$@%]/}),
  words(
    {'keyword predefined': 'undef', 'keyword magic': '__CLASS__ __FILE__ __LINE__ __PACKAGE__ __SUB__'},
    {...unqualified, sets: operand}
  ),
  words(
    {
      keyword: 'ADJUST BEGIN CHECK END INIT UNITCHECK',
      'keyword control-flow': `break catch continue default defer die do else elsif eval finally for foreach given goto
        if last next redo return try unless until when while`,
      'keyword modifier': 'local my our state',
      'keyword module': 'no require use',
      'keyword predefined': 'delete print say',
      'operator comparison': 'cmp eq ge gt le lt ne',
      'operator logical': 'and not or xor'
    },
    unqualified
  ),
  word('operator', {oneOf: 'isa x', after: values}),
  token(['operator', 'number'], /(x)(\d+)\b/, {after: values})
]

const builtins = [
  // Often called with no argument, so that an operator follows.
  word('builtin', {oneOf: 'caller length pop pos rand ref shift time wantarray', ...unqualified, sets: bareName}),
  word('builtin', {
    oneOf: `abs binmode bless chdir chmod chomp chop chr close closedir defined each eof exec exists exit fork grep hex
      index int join keys lc lcfirst localtime map mkdir oct open opendir ord pack printf push read readdir rename
      reverse rindex scalar seek select sleep sort splice split sprintf sqrt stat substr system tie uc ucfirst unlink
      unpack unshift values warn`,
    ...unqualified,
    sets: neutral
  })
]

const names = [
  word('function', {after: arrow, sets: operand}),
  word('constant predefined', {oneOf: 'STDERR STDIN STDOUT', sets: bareName}),
  call,
  {...upperCaseConstant, sets: bareName},
  word(null, {sets: bareName})
]

/** Those that may open a literal or be a sigil stand apart from the operator before them, as in `$a=<IN>`. */
const operators = [
  token('operator arrow', '->', {sets: arrow}),
  token('operator arrow', '=>'),
  token('operator', /\+\+|--/, {sets: unchanged}),
  token('operator', /-[ABCMORSTWXb-gklopr-uwxz]\b(?!\s*=>)/, term),
  token('punctuation', '::', {sets: member}),
  token('operator', /[-+.]/, {before: /[\w"$']/}),
  token('operator', /<=>|\.\.\.?|(?:\*\*?|&&?|\/\/?|<<?|[-+%.])=?/),
  token('operator', /[=>!|^~?:\\]+/)
]

const punctuation = [
  token('punctuation', '{', {after: [container, brace, arrow], sets: subscript}),
  token('punctuation', /[{[(,;]/),
  token('punctuation', '}', {sets: brace}),
  token('punctuation', ']', {sets: container}),
  token('punctuation', ')', {sets: operand})
]

const rules: Rules = [
  comments,
  declarations,
  keys,
  quoteOperators(interpolated, unqualified),
  variables,
  literals,
  keywords,
  builtins,
  names,
  operators,
  punctuation
]

export default defineLanguage({
  name: 'perl',
  aliases: ['cperl', 'pl', 'pm'],
  files: ['*.pl', '*.pm', '*.t', '*.psgi', 'cpanfile'],
  shebangs: ['perl'],
  rules
})
