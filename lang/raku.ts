import {
  type Body,
  backslash,
  type Context,
  defineLanguage,
  interpolation,
  lineComment,
  neutral,
  operand,
  pattern,
  quoted,
  type Rules,
  region,
  type State,
  token,
  unchanged,
  word,
  words
} from '../src/grammar/index.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {heredocBody} from './parts/delimited.ts'
import {call, capitalizedType, declaredType} from './parts/names.ts'
import {closerOf} from './readers/delimited.ts'

/** A hyphen or an apostrophe belongs to a name if a letter follows. */
const name = /[A-Za-z_\xc0-\u1fff\u3040-\ud7ff](?:[\w\xc0-\u1fff\u3040-\ud7ff]|(?:[-']|::)[A-Za-z_])*/

const keywords = `BEGIN CATCH CHECK CLOSE COMPOSE CONTROL DOC END ENTER FIRST INIT KEEP LAST LEAVE NEXT POST PRE QUIT
  UNDO also anon augment but constant default do does eager else elsif emit for gather given handles has hides hyper if
  import is last lazy let loop my need next no of once orwith our proceed quietly race react redo repeat require return
  return-rw returns sink start state succeed supply take take-rw temp trusts try unit unless until use when whenever
  where while will with without`

const traits = 'cached copy dynamic equiv export looser native pure raw readonly repr required rw tighter'

const operators = `X Z and andthen cmp div eq eqv ff fff gcd ge gt lcm le leg lt mod ne not or orelse so x xor xx`

const routines = `await comb die exit fail grep join make map note open print printf push put say shift slurp sort
  split sprintf warn`

/** After `multi`, `only` or `proto`, where a declarator or the routine's name follows. */
const multiness: Context = Symbol()

/** After a routine's name where it is declared. */
const declared: Context = Symbol()

/** What extends a name, as in `infix:<+>` or `term:sym<if>`. */
const extension = /:\w*(?:<<[^<>]*>>|<[^<>]*>|«[^«»]*»)/

const wideBrackets: Record<string, string | undefined> = {'«': '»', '｢': '｣', '「': '」', '‘': '’', '“': '”'}

const brackets = /\(+|\[+|\{+|<+|[«｢「]/

/** A bracket may be repeated, and is then closed by as many. */
const closing = (open: string): string => wideBrackets[open] ?? closerOf(open.charAt(0)).repeat(open.length)

function delimited(open: string, rules?: Rules, escapes: Rules = backslash): Body {
  const close = closing(open)
  return {close, nests: close === open ? undefined : open, escapes, rules}
}

const comments = [
  region('comment', {open: pattern`#[\x60|=](${brackets})`, given: (open) => delimited(open, [], [])}),
  lineComment('#')
]

const pod = [
  region('comment', {open: /=(?<=^\s*=)begin +([-\w]+)/, close: (block) => pattern`^\s*=end +${block}\b.*`}),
  region('comment', {open: /^=(?:finish|END)\b/}),
  region('comment', {open: /=(?<=^\s*=)[a-z]\w*(?!\S)/i, close: /^\s*$|^(?=\s*=begin )/})
]

const code: Rules = () => rules

const scalar = pattern`\$(?:[*!.?^:=~]?${name}|\d+|[/!¢]|<[-\w]+>)`
const closure = interpolation('{', '}', code, {nests: '{'})

/** Method calls count in a string only as far as a bracket. */
const methods = pattern`(?:\.[?^]?${name}){0,9}`

/** The subscripts and calls that go on from a variable in a string. */
const postfixes: State = {
  type: 'string',
  interrupts: true,
  line: true,
  rules: [
    token('property', /<[-\w ]*>/),
    interpolation(pattern`${methods}\(`, ')', code, {nests: '(', line: true, openAs: 'function'}),
    interpolation('[', ']', code, {nests: '[', line: true}),
    token(null, /(?=.)/, {leave: true})
  ]
}

const scalars = [token('variable', scalar, {enter: postfixes}), interpolation('$(', ')', code, {nests: '('})]
const containers = token('variable', pattern`[@%&][*!.]?${name}(?=${methods}[[({<])`, {enter: postfixes})
const interpolated = [scalars, containers, closure]

/** What a form such as `qq`, `Qs` or `q:c:!s` interpolates. Braces that delimit it hold no code. */
function interpolatedBy(form: string, open?: string): Rules {
  const parts = form.replace(/^(?:qq|[qQ])/, (base) => (base === 'qq' ? ':qq:' : ':')).split(/[ :]+/)
  const has = (...names: string[]): boolean =>
    !names.some((each) => parts.includes(`!${each}`)) && ['qq', 'double', ...names].some((each) => parts.includes(each))
  return [
    has('s', 'scalar') ? scalars : undefined,
    has('a', 'array', 'h', 'hash', 'f', 'function') ? containers : undefined,
    has('c', 'closure') && !open?.startsWith('{') ? closure : undefined
  ]
}

const regexLiteral = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|｢[^｢｣]*｣/

/** `<[a..z] - [']>` or `<+alpha +[#]>`. */
const characterClass = {
  open: /<(?=[-+?!]{0,2} ?\[|[-+:])/,
  close: '>',
  rules: region(null, {open: '[', close: ']', escapes: backslash})
}

/** Quotes, classes, comments and code in a regex may all hold its delimiter. */
const regexRules: Rules = [token(null, regexLiteral), region(null, characterClass), lineComment(/(?<!\S)#/), closure]

const regexBody = (open: string): Body => delimited(open, regexRules)

/** A named regex is a method. Its block calls others, between literals and classes of characters. */
const regexBlock: Rules = [
  comments,
  token('string', regexLiteral),
  token('string', /<\s[^<>]*>/),
  region('regex', characterClass),
  token('char', /\\./),
  region(null, {open: '{', close: '}', marks: 'punctuation', nests: true, rules: code}),
  region(null, {open: /:(?=(?:my|our|temp|let|constant) )/, close: ';', marks: 'punctuation', rules: code}),
  token('variable', scalar),
  token('variable', pattern`@[*!.]?${name}`),
  word('function', {before: /(?<=<(?:[-\w]{1,80}=)?[.?!&]{0,2}[-\w:]{1,80} *)/}),
  token('operator', /[*+?|&%~^$=!]+/),
  token('punctuation', /[<>()[\].:]/)
]

/** After `token`, `rule` or `regex`: a name and a signature, then its block. */
const regexDeclaration: State = {
  rules: [
    region(null, {open: '{', leave: true, close: '}', marks: 'punctuation', leaves: neutral, rules: regexBlock}),
    token('punctuation', ';', {leave: true}),
    code
  ]
}

const adverbs = /(?: *:!?\w+(?:\([^()]*\))?){0,9}/

const quoteForm = pattern`(?:qq?|Q)(?:ww?|[xsahfcb])?${adverbs}`
const heredocForm = pattern`(?:(?:qq?|Q)to|${quoteForm} *:(?:to|heredoc))${adverbs}`

/** After a blank, an operator or a sigil more likely follows a name such as `s`. */
const marks = /[/|!"'`]|(?<! )[~^@%]/

/** Parentheses make a call unless a blank stands before them. */
const delimiter = pattern`\[+|\{+|<+|(?<= )\(|[«｢「‘“]|${marks}`

const notAName = [member, functionName, multiness, typeName]

const strings = [
  quoted("'", {multiline: true}),
  quoted('"', {multiline: true, rules: interpolated}),
  region('string', {open: '｢', close: '｣', nests: true}),
  region('string', {open: /[‘‚]/, close: '’', escapes: backslash}),
  region('string', {open: /[“„]/, close: '”', escapes: backslash, rules: interpolated}),
  region('string', {
    open: pattern`(${heredocForm})( *[/|!'"<[{(«｢「])([^/|!'">\]})»｣」]{1,80})(.)`,
    openAs: 'string',
    notAfter: notAName,
    nextLine: true,
    given: (form, _, end) => heredocBody(end.trim(), interpolatedBy(form))
  }),
  region('string', {
    open: pattern`(${quoteForm}) *(${delimiter})`,
    notAfter: notAName,
    given: (form, open) => delimited(open, interpolatedBy(form, open), /^Q(?!b|.*:[bq])/.test(form) ? [] : backslash)
  })
]

const regexes = [
  region('regex', {
    open: pattern`(?:ss?|Ss?|tr|TR)${adverbs} *(${marks})`,
    notAfter: notAName,
    given: (open) => ({
      ...regexBody(open),
      next: {type: 'regex', line: true, rules: [backslash, token(null, open, {leave: true, sets: operand})]}
    })
  }),
  region('regex', {
    open: pattern`(?:ms?|rx|ss?|Ss?)(${adverbs}) *(${delimiter})`,
    notAfter: notAName,
    // In Perl's syntax, quotes and braces protect nothing.
    given: (modifiers, open) => (/:P(?:erl)?5/.test(modifiers) ? delimited(open) : regexBody(open))
  }),
  region('regex', {open: /\/(?![/\]=])/, notAfter: operand, ...regexBody('/')}),
  // The first argument of a routine, as in `split /,/`.
  region('regex', {open: /\/(?<=(?:^|[\s({])[a-z][-\w]{1,40} \/)(?=[^\s/=][^/]*\/)/, ...regexBody('/')})
]

const rules: Rules = [
  comments,
  strings,
  regexes,
  token('function', extension, {after: declared}),
  token('variable', scalar),
  token('variable', pattern`&${name}${extension}`),
  token('variable', pattern`(?:[@%&][*!.?^:=]?|\\)${name}`),
  // A hyper operator made of a word, as in `@a «leg« @b`.
  token('operator', /(?:[«»]|<<|>>)(?:and|cmp|div|eqv?|[gl][et]|leg|max|min|mod|ne|or|xx?)(?:[«»]|<<|>>)/, {
    after: operand
  }),
  // A subscript's key, or else a list of words. Less-than has a blank before it and a value before that.
  token('property', /(?<=[\w>\])}/])<[^<>=\s][^<>]*>/),
  region('string', {open: /(<<|«|<(?![-=>\]]))/, notAfter: operand, given: (open) => delimited(open)}),
  region('string', {open: /<(?<=\benum +[-\w:]{1,80} +<)/, close: '>'}),
  token('string', /<[^<>=\s$][^<>$]*>/),
  token('number', /0[bodx][\da-f_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d+)?i?|:\d+<[\w.]+>/i),
  token('number', /v\d+(?:\.(?:\d+|[a-z]\b|\*))*\+?(?![-\w])|(?<![\w.])\.\d[\d_]*(?:e[+-]?\d+)?|∞/),
  word('property', {before: '=>'}),
  // The key of a pair such as `:if(1)` or `:!s`.
  token(['punctuation', 'property'], pattern`((?<![\w:]):!?)(${name})`),
  word('function', {after: functionName, sets: declared}),
  token('operator', /[!^]/, {after: functionName, sets: unchanged}),
  word('keyword', {
    oneOf: 'regex rule token',
    notAfter: member,
    before: /[\w{]/,
    sets: functionName,
    enter: regexDeclaration
  }),
  word('keyword', {oneOf: 'macro method sub submethod', notAfter: member, sets: functionName}),
  word('keyword', {oneOf: 'multi only proto', notAfter: member, sets: multiness}),
  word('function', {after: multiness, sets: declared}),
  word('keyword', {oneOf: 'class enum grammar module package role subset', notAfter: member, sets: typeName}),
  words({keyword: keywords, operator: operators}, {notAfter: member}),
  words({keyword: 'self', boolean: 'False Nil True'}, {notAfter: member, sets: operand}),
  word('keyword', {oneOf: traits, before: /(?<=\bis \w+ *)/}),
  declaredType,
  word('function', {after: member}),
  word('function', {oneOf: routines, sets: neutral}),
  call,
  capitalizedType,
  token('operator', /\+\+|--/, {sets: unchanged}),
  token('operator', '*', {notAfter: operand, sets: operand}),
  token('operator', /!(?<=\bself!)/, {sets: member}),
  // A sigil ends a run of operators, as in `|%args`.
  token('operator', /(?:[-+*=<>!|^~?«»]|&&|%%|[%&](?![*!.]?[a-z_]))+|[%&]|\/\/?|\.\.+/i),
  token('punctuation', /\.[?^]?/, {sets: member}),
  token('punctuation', '}', {before: /$/}), // It ends the statement.
  token('punctuation', /[)\]}]/, {sets: operand}),
  token('punctuation', /[([{,;:]/)
]

export default defineLanguage({
  name: 'raku',
  aliases: ['perl6', 'perl-6'],
  files: ['*.raku', '*.rakumod', '*.rakutest', '*.rakudoc', '*.p6', '*.pl6', '*.pm6'],
  shebangs: ['raku', 'rakudo', 'perl6'],
  word: name,
  rules: [pod, rules]
})
