import {
  backslash,
  type Context,
  identifier,
  interpolation,
  lineComment,
  operand,
  pattern,
  quoted,
  type RegionOptions,
  type Rule,
  type Rules,
  region,
  token,
  unchanged,
  word,
  words
} from '../../src/grammar/index.ts'
import {readTemplateTag} from '../readers/ecmascript.ts'
import {boundNames, firstConstant, firstParameter, laterConstant, laterParameter} from './bound-names.ts'
import {functionName, member, typeName} from './context.ts'
import {call, capitalizedType, upperCaseConstant} from './names.ts'

/** After `{` or a comma, where an object's key may stand. */
export const item: Context = Symbol()

/** There, and at the same places in a pattern. */
export const keyPlace = [item, laterParameter, laterConstant]

/** After a parenthesis that is not known to open parameters. */
export const parenthesis: Context = Symbol()

/** Before the parentheses of `if` and its like, or a module's name. Neither is an operand, so a regex may follow. */
const head: Context = Symbol()

/** After those parentheses, where a brace opens a block. */
const body: Context = Symbol()

/** After a closing brace, which may have ended a block or an operand. */
export const brace: Context = Symbol()

export const name = identifier('$#', '$')

/** Keywords that take a head in parentheses, and so look like a method. */
const controls = 'for if switch while with'

/** Keywords that never take one. */
const statements = `await break case class const continue debugger default delete do else enum export finally import in
  instanceof let new return static throw try typeof var void yield`

export const reserved = `${controls} ${statements} catch extends function`

/** What follows a word that is used as a modifier, and never one that is used as a name. */
export const modified =
  /(?!(?:as|in|instanceof|of|satisfies)\b(?!\()|from *["'])[\w$#"'\xaa-\uffff]|(?<= )(?:[[{]|\*[\w#[])/

/** What follows a word that is used as an operator. In `of(1)` at the start of a line, it begins a new statement. */
export const infixed = /(?<!^\s*\w+)[^=:,;.)]|$/

/** These are not taken from c-family.ts, since all of that file would then be in a page's bundle. */
const comments = [
  region('doc-comment comment', {open: /\/\*\*(?!\/)/, close: '*/', embed: 'jsdoc'}),
  lineComment('//'),
  region('comment', {open: '/*', close: '*/'}),
  token('hashbang comment', /^#!.*/)
]

const regexLiteral = {
  close: /\/\w*/,
  escapes: token(null, /\\.|\[(?:\\.|[^\\\]])*]?/),
  line: true,
  embed: 'regex'
}

const regex = [
  region('regex', {open: '/', notAfter: [operand, brace], ...regexLiteral}),
  region('regex', {open: /\/(?![ >]|(?<=} ?\/)\d)/, after: brace, ...regexLiteral})
]

const number = token('number', /0[box]\w*|\d[\d_]*\.?[\d_]*(?:e[+-]?[\d_]+)?n?|\.\d[\d_]*(?:e[+-]?[\d_]+)?n?/i)

const functionValue = /[=:] *(?:async\b *)?(?:function\b|\(\{$|(?:\([^()]*\)|[\w$]+) *=>)/

export const functionKey = word('function', {after: keyPlace, before: functionValue})

/** Any word may name a key, a method or a field, so these come before the keywords. */
const members = [
  functionKey,
  word('property', {after: keyPlace, before: ':'}),
  word('function', {oneOf: statements, notAfter: head, before: /\([^()]*(?:\([^()]*\)[^()]*)?\) *\{/}),
  word('function', {oneOf: controls, after: functionName, before: '('}),
  word('function', {oneOf: controls, before: /\((?:\)|\w+\??:)/}),
  word('function', {oneOf: 'catch', after: [item, functionName], before: '('}),
  word('function', {notAfter: typeName, before: pattern`(?==)${functionValue}`}),
  word(null, {oneOf: reserved, before: /=(?![=>])/})
]

const quotedKey = token('property quote', /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/, {after: keyPlace, before: ':'})

/** Most strings have no escape, and are read in one step. */
const plainString = token('string', /"[^"\\]*"|'[^'\\]*'/)

const strings = [plainString, quoted('"'), quoted("'")]

const keywords = [
  word('keyword control-flow', {oneOf: controls, notAfter: member, sets: head}),
  word('keyword', {oneOf: 'await', after: head, sets: head}),
  words({keyword: 'class extends instanceof new'}, {notAfter: member, sets: typeName}),
  words({keyword: 'function static'}, {notAfter: member, sets: functionName}),
  word('keyword', {oneOf: 'const', notAfter: member, before: /[\w$[{]/, sets: firstConstant}),
  word('keyword', {oneOf: 'import', notAfter: member, before: /["']/, sets: head}),
  word('keyword module', {oneOf: 'defer source', before: /(?<=import \w+ ?)(?:\*|[\w$]+ from\b)/}),
  words({'keyword word-operator': 'delete in void', keyword: reserved}, {notAfter: member}),
  words(
    {
      keyword: 'null super this undefined',
      boolean: 'false true',
      number: 'Infinity NaN',
      'builtin class-name': 'console JSON',
      variable: 'document window'
    },
    {notAfter: member, sets: operand}
  ),
  words(
    {keyword: 'as', 'keyword modifier': 'accessor async get set using'},
    {notAfter: member, before: modified, sets: functionName}
  ),
  // Parentheses with no arrow or return type after them belong to a function that is called `async`.
  word('keyword', {oneOf: 'async', notAfter: member, before: /[*<]|\((?![^()]*\)(?! *[=:]))/}),
  words({keyword: 'as', 'keyword word-operator': 'of'}, {after: [operand, brace], before: infixed}),
  word('keyword', {oneOf: 'from', notAfter: member, before: /["']|(?<=} from)$/, sets: head})
]

const operators = [
  token('operator', '++', {sets: unchanged}),
  token('operator', '--', {sets: unchanged}),
  token('operator', /\?\.(?!\d)/, {sets: member}),
  token('operator prefix', '...'),
  token('operator arrow', '=>'),
  token('operator separator', ':'),
  token('operator', /[-+*%=>!&|^~?:]+/),
  // JSX strays into TypeScript, where the slash of a closing tag must not open a regex.
  token('operator', /<\/(?=[\w.]*>)/),
  token('operator', /<+/),
  token('operator', '/')
]

const decorator = token('decorator function', /@[\w$]*/)

/** What follows the `(` of an arrow function. A pattern that goes on to the next line is taken for one after `=`. */
const arrowParameters = /[^()]*\)(?::| *=>)|(?<== \()\{$/

/** Brackets have no type of their own: runs such as `);` would split, and a tree would have 4% more nodes. */
const punctuation = [
  token('punctuation', '{', {after: body}),
  token('punctuation', /[{,]/, {sets: item}),
  token('punctuation', '}', {sets: brace}),
  token('punctuation', '(', {after: functionName, sets: firstParameter}),
  token('punctuation', '(', {notAfter: operand, before: arrowParameters, sets: firstParameter}),
  token('punctuation', '(', {sets: parenthesis}),
  token('punctuation', /[[;]/),
  token('punctuation', /[)\]]/, {sets: operand}),
  token('punctuation accessor', '.', {sets: member})
]

const names: Rules = [
  word('class-name type-name', {after: typeName, before: /[^(]|$/}),
  word('class-name method', {after: typeName}),
  word('function definition', {after: functionName, before: '(', sets: functionName}),
  word('function definition', {notAfter: member, before: /\([^()]*\) *\{/, sets: functionName}),
  call,
  upperCaseConstant,
  {...capitalizedType, type: 'class-name binding', after: [firstConstant, laterConstant]}
]

const capitalizedName: Rules = [{...capitalizedType, type: 'class-name receiver', before: '.'}, capitalizedType]

const memberName = [word('receiver', {after: member, before: '.'}), word('member', {after: member})]

const templateTags =
  '$executeRaw $queryRaw createGlobalStyle css gql graphql html keyframes markdown md sql SQL styled svg'

/** Type arguments or a call's parenthesis may come before the template. `styled` first takes an element. */
const templateTag =
  /([\w$]+)(?=[ (]*`|<[^`]{0,200}(?:>\(?`|\{$)|(?<=styled)(?:\.\w+|\([^()]*\))(?:[`<]|\.attrs|\.with))/

/** A comment before a template, or at its start, may name its language. */
const languageComment = /\/\* *(css|glsl|gql|graphql|html|json|markdown|sql|svg|xml) *\*\/(?= *`)/i
const firstLineComment = /(?=`(?:#|--) ?(graphql|sql)\b)/i

export const parentheses = {open: '(', close: ')', marks: 'punctuation', nests: true} as const

/** Code up to a closing brace of the state around it. Its own braces pair up, and set the contexts they always do. */
export function braced(code: Rules): Rules {
  const rules: Rules = [
    region(null, {open: '{', close: '}', marks: 'punctuation', sets: item, leaves: brace, rules: () => rules}),
    code
  ]
  return rules
}

/** Makes template literals whose substitutions have these rules. The text of each may be in another language. */
export function templatesWith(nested: Rules): (options?: Partial<RegionOptions>) => Rule {
  const escapes = [backslash, interpolation('${', '}', nested, {marks: 'punctuation placeholder'})]
  return (options) => region('template-string string', {open: '`', close: '`', escapes, ...options})
}

/** Makes a dialect's rules. It gets all the language's, for the code that it nests. */
type Dialect = (code: Rules) => Rules

/** The rules of JavaScript, after those of a dialect. Its `otherNames` take what is no keyword, call or constant. */
export function ecmascript(dialect: Dialect, otherNames: Dialect = () => capitalizedName): Rules {
  const code: Rules = () => rules
  const nested = braced(code)
  const template = templatesWith(nested)
  const embedsNextTemplate = {
    reads: readTemplateTag,
    takes: ['text'],
    enter: (embed: string) => ({line: true, rules: [template({embed, leave: true}), nested]})
  } as const

  const rules: Rules = [
    token('comment', languageComment, embedsNextTemplate),
    comments,
    word('function', {oneOf: templateTags, shape: templateTag, ...embedsNextTemplate}),
    dialect(code),
    quotedKey,
    {...plainString, after: head, sets: body},
    strings,
    token(null, firstLineComment, embedsNextTemplate),
    template(),
    regex,
    number,
    region(null, {...parentheses, after: head, leaves: body, rules: code}),
    members,
    keywords,
    names,
    otherNames(code),
    memberName,
    boundNames,
    decorator,
    operators,
    punctuation
  ]
  return rules
}
