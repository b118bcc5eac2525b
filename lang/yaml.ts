import {
  type Context,
  defineLanguage,
  lineComment,
  operand,
  pattern,
  type Rule,
  type RuleOptions,
  type Rules,
  type State,
  token,
  unchanged
} from '../src/grammar/index.ts'
import {readHeader, readWidth} from './readers/yaml.ts'

/** After a plain scalar, which may go on in the next line. */
const plain: Context = Symbol()

/** Where an entry of a block collection begins. */
const entry: Context = Symbol()

/** Before a further line of a plain scalar. */
const continued: Context = Symbol()

/** After `?`. */
const explicitKey: Context = Symbol()

/** After `!!str`, where `12` and `true` are text. */
const taggedString: Context = Symbol()

const separated = /(?![^ \t])/
const documentMarker = pattern`(?:---|\.\.\.)${separated}`

/** Plain text up to a comment or a colon that ends a key. In a flow collection, commas and brackets end it too. */
const blockText = /[^ \t:]*(?:(?::(?=[^ \t])|[ \t]+(?=[^ \t#:]|:[^ \t]))[^ \t:]*)*/
const flowText = /(?:[^ \t:,[\]{}]|:(?=[^ \t,[\]{}])|[ \t]+(?=[^ \t#:,[\]{}]|:[^ \t,[\]{}]))+/

const plainStart = /[^ \t"#&'*!>[{|?:-]|[?:-](?=[^ \t])/
const quotedText = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*(?:''[^']*)*'/
const keyText = pattern`${plainStart}${blockText}|${quotedText}`
const keyEnd = pattern`:${separated}`
const blockKey = pattern`${keyText}[ \t]*${keyEnd}`
const blockEnd = /[ \t]+#|[ \t]*$/

const endOfDocument = token(null, pattern`^(?=${documentMarker})`, {leave: true})

const comment = lineComment('#')

const properties = [
  token('important anchor', /&[^ \t,[\]{}]+/, {sets: unchanged}),
  token('important', /\*[^ \t,[\]{}]+/),
  token('tag', pattern`!!str${separated}`, {sets: taggedString}),
  token('tag', /!(?:<[^ \t>]*>?|[^ \t,[\]{}]*)/, {sets: unchanged})
]

const number =
  /0o[0-7]+|0x[\da-fA-F]+|[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN)/
const timestamp = /\d\d\d\d-\d\d?-\d\d?(?:(?:[Tt]| +)\d\d?:\d\d:\d\d(?:\.\d*)?(?: *(?:Z|[-+]\d\d?(?::\d\d)?))?)?/

/** The scalars of the core schema, and timestamps. Each is one only if it is the whole value, up to `end`. */
function typedScalars(end: RegExp, notAfter: Context[]): Rules {
  const options = {notAfter, sets: plain}
  const whole = {...options, before: new RegExp(`${end.source}|#(?<=[ \\t]#)`)}
  return [
    token('number', number, whole),
    token('datetime number', timestamp, whole),
    token('boolean important', /[Tt]rue|TRUE|[Ff]alse|FALSE/, whole),
    token('null important', /[Nn]ull|NULL|~/, whole)
  ]
}

const flowKey = pattern`(?=${plainStart})${flowText}(?=[ \t]*:(?![^ \t,[\]{}]))`

const flowEntries = [
  comment,
  token('punctuation', /[\]}]/, {leave: true, sets: operand}),
  token('punctuation', /,|[?:](?![^ \t,[\]{}])/),
  // As in JSON, a value needs no blank after a quoted key or a collection.
  token('punctuation', ':', {after: operand}),
  typedScalars(/[,\]}]|$/, [taggedString, plain]),
  token('key atrule quote', quotedText, {before: ':'}),
  token('key atrule', flowKey),
  token('plain-value', pattern`(?=[^ \t])${flowText}`, {after: plain, sets: plain}),
  properties
]
const flowScalar = token('plain-value', pattern`(?=[^ \t])${flowText}`, {sets: plain})

const closing = {leave: true, sets: operand}
const doubleQuotedText = [
  token('escape', /\\x\w\w|\\u\w{4}|\\U\w{8}|\\./, {sets: unchanged}),
  token(null, '"', closing)
]
const singleQuotedText = [token('escape', "''", {sets: unchanged}), token(null, "'", closing)]

/** Most quoted scalars have no escape, end on their line, and are read in one step. */
const simpleStrings = [/"[^"\\]*"/, /'[^']*'/].map((text) =>
  token('string', text, {notAfter: operand, before: /[^"']|$/})
)

const outdent = token(null, /^(?!\s*$)/, {leave: true})

/** A state's column, as digits. It has none at the top of a document. */
type Column = string | undefined

/** What a function of a margin takes: see `readWidth`. */
const width = {reads: readWidth, takes: [['', 'indented'], 'text']} as const

/** The lines of a block scalar, as long as they are blank or have these spaces. */
function scalarBody(indent: RegExp | undefined): State {
  return {type: 'scalar string', rules: indent ? [token(null, pattern`^${indent}`), outdent] : endOfDocument}
}

const spaces = (count: string): RegExp => new RegExp(` {${count}}`)

const scalarHeader = pattern`[|>][-+]?([1-9]?)[-+]?(?=${blockEnd})`

/** `|` or `>`. Unless the header gives the indentation, the first line that is not blank does. */
function blockScalar(column: Column): Rule {
  const firstLine = (): Rules => [
    token(null, new RegExp(`^(?=(${column ? ` {${column}} +` : ' *'})[^ ])`), {
      leave: true,
      ...width,
      enter: (isIndented, count) => scalarBody(isIndented ? spaces(count) : undefined)
    }),
    token(null, /^(?= *[^ ])/, {leave: true})
  ]
  return token('punctuation scalar', scalarHeader, {
    nextLine: true,
    reads: readHeader,
    takes: [['', 'given'], 'text'],
    enter: (isGiven, digit) =>
      isGiven ? scalarBody(pattern`${spaces(column ?? '0')}${spaces(digit)}`) : {rules: firstLine()}
  })
}

/** Quoted scalars and flow collections. One left open ends at the next entry of a block, or with the document. */
function flowNodes(column: Column): Rules {
  const outerEntry = new RegExp(`^(?= {0,${column ?? 0}}(?:- |[\\w.-]+:(?: |$)))`)
  const unclosed = (options?: RuleOptions): Rules => [
    endOfDocument,
    column ? token(null, outerEntry, {leave: true, ...options}) : undefined
  ]
  const outside = unclosed()
  // Parsers accept too little indentation after a comma or an opening bracket.
  const collection: Rules = [unclosed({after: [operand, plain]}), flowEntries, () => nodes, flowScalar]
  const nodes: Rules = [
    simpleStrings,
    token(null, '"', {inside: true, enter: {type: 'string', rules: [outside, doubleQuotedText]}}),
    token(null, "'", {inside: true, enter: {type: 'string', rules: [outside, singleQuotedText]}}),
    token('punctuation', /[[{]/, {enter: {rules: collection}})
  ]
  return nodes
}

/** What stands before an entry on its line: the indentation, and the indicators of the entries that hold it. */
const margin = /^([-?: \t]{0,200})/
const aliasOrCollectionKey = pattern`[*[{].{1,200}?:${separated}`
const entryStart = pattern`[-?:]${separated}|(?:[&!][^ \t]*[ \t]+){0,2}(?:${blockKey}|${aliasOrCollectionKey})`

const marker = token('punctuation section', /^---(?![^ \t])|^\.\.\.(?![^ \t])/, {leave: true})

const continuation = pattern`[^ \t#:]${blockText}(?=${blockEnd})`

const blocks = new Map<string, State>()

/** The state for a column, made only once. */
function blockAt(column: string): State {
  let rules: Rules
  if (!blocks.has(column)) blocks.set(column, {rules: () => (rules ??= block(column))})
  return blocks.get(column) as State
}

/** A comment needs a blank before it. */
const hashInScalar = token('plain-value', /#(?<=[^ \t]#)[^#]*/, {after: plain, sets: plain})

/** Under another key, a percent sign begins no directive. */
const percentKey = token(null, /^(?=%)/, {
  notAfter: entry,
  before: blockKey,
  sets: entry,
  leave: true,
  enter: blockAt('0')
})

const continuedLine = token('plain-value', continuation, {after: continued, sets: plain})

const entries = [
  token('directive important', pattern`^%${blockText}`, {notAfter: entry}),
  token(null, pattern`(?=[^ \t#>|])(?<=${margin})`, {
    notAfter: entry,
    before: entryStart,
    sets: entry,
    leave: true,
    ...width,
    enter: (isIndented, column) => blockAt(isIndented ? column : '0')
  }),
  token('punctuation', pattern`\?${separated}`, {after: entry, sets: explicitKey}),
  token('punctuation', pattern`-${separated}`, {after: entry}),
  token('punctuation', keyEnd),
  token('key atrule quote', quotedText, {after: [entry, taggedString], before: keyEnd}),
  token('key atrule', keyText, {after: [entry, taggedString], before: keyEnd}),
  properties
]

const plainScalars = [
  typedScalars(/$/, [taggedString]),
  token('key atrule', pattern`${plainStart}${blockText}`, {after: explicitKey, sets: plain}),
  token('plain-value', /[^ \t][^#]*/, {sets: plain})
]

/**
 * The rules under a key or an indicator in this column. A scalar takes the lines
 * that are indented further, so each entry in another column replaces the state with its own.
 */
function block(column: Column): Rules {
  return [
    marker,
    // At the top, no indent is needed. A rule that takes none cannot set a context, so it takes the whole line.
    !column
      ? token('plain-value', pattern`^[ \t]*${continuation}`, {after: plain, sets: plain})
      : token(null, pattern`^${spaces(column)} `, {after: plain, before: continuation, sets: continued}),
    continuedLine,
    hashInScalar,
    comment,
    column === '0' ? percentKey : undefined,
    entries,
    blockScalar(column),
    flowNodes(column),
    plainScalars
  ]
}

export default defineLanguage({
  name: 'yaml',
  aliases: ['yml', 'docker-compose'],
  files: ['*.yaml', '*.yml', '*.cff', '*.sublime-syntax', '.clang-format', '.clang-tidy', '.clangd', '.gemrc'],
  rules: () => block(undefined)
})
