import {
  type Context,
  defineLanguage,
  interpolation,
  lineComment,
  neutral,
  operand,
  pattern,
  quoted,
  type Rule,
  type Rules,
  region,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {call} from './parts/names.ts'

/** Where an Ex command may begin. */
const command: Context = Symbol()

const scoped = token('variable', /[abglstw]:[\w#]+/)

/** Not in a call, where the prefix is part of the function's name. */
const scopedCall = token('function', /[bgls]:[\w#]+(?=\()/)

const key = token(['bracket', null, 'bracket'], /(<)([a-z][-\w]*(?:(?<=-)[^\s\w<])?)(>)/i, {
  within: 'symbol',
  sets: operand
})
const strings = [token('string', /"(?:[^"\\]|\\.)*"/), token('string', /'(?:[^']|'')*'/)]
const number = word('number', {shape: /0[box][\da-f]+|\d+/i})
const trailingComment = token('comment', /(?<=\s)"[^"]*$/)
const bar = token('operator separator', '|', {leave: true, sets: command})
const escaped = token(null, /\\./)

/** The arguments of a command that takes no expression. */
const argumentsOf = (rules: Rules): State => ({line: true, rules: [escaped, bar, rules]})

const hashComment = token('comment', /(?<!\S)#(?![{\w]).*/)

const option = [
  token(['operator', 'number'], /([-+^]?=)(\d+(?!\S))?/, {
    enter: {line: true, rules: [escaped, token(null, /(?=[\s|])/, {leave: true})]}
  }),
  word('builtin')
]

const delimited = token('regex', /\/(?:[^/\\]|\\.)*\//)

const syntax = [
  strings,
  delimited,
  token('regex', /(?<=[\s=])([+#!@])(?:(?!\1).)+\1(?!\w)/),
  word('keyword', {after: neutral, oneOf: 'case clear enable include off on sync'}),
  word('keyword type', {after: neutral, oneOf: 'cluster keyword match region'}),
  word('property', {before: '='}),
  token('operator', '=')
]

/** Events and a file pattern, and then a command. */
const autocommand = [
  token(['builtin', null], /(?<!\S)([A-Z][\w,]*)( +[^\s"]+(?!\S)(?: +(?:\+\+\w+|nested\b))?)/, {
    leave: true,
    sets: command,
    before: /[a-z:]/
  }),
  bar,
  word(null)
]

/** A mapping may type a command. */
const keys = argumentsOf([key, token('keyword', /(?<=[\s>]:|<C-[uU]>|<[cC]md>)[a-z]+/)])

/** Any of these marks may stand for the slash. */
const substitution = /(s|substitute)(([/#@!]|[,;|](?=\S))(?:(?!\3)[^\\]|\\.)*(?:\3(?:(?!\3)[^\\]|\\.)*(?:\3\w*)?)?)/

/** The lines that `:s`, `:g` or `:v` works on. */
const range = token('operator', /(?:[-+\d.$,;]|'[<>a-z]){1,20}(?=[gsv][/#@!])/, {after: command, sets: command})

/** These commands take one expression or none, so a quote after its end begins a comment, whatever quotes follow. */
const oneExpression = /(?:call|const|elseif|for|if|let|return|while) [^|]{0,200}[\w)\]}'"]|else|end[a-z]{1,8}/
const closingComment = token('comment', pattern`"(?<=^\s*${oneExpression}\s+")(?<!\b(?:in|is|isnot)\s+").*`)

const mappings = `cabbrev cmap cnoremap iabbrev imap ino inoremap map nmap nn nnoremap nno noremap norm normal nunmap
  omap onoremap smap snoremap tmap tnoremap unmap vmap vn vnoremap xmap xnoremap`

/** Commands that are used as functions are. */
const evaluators = 'echo echoerr echohl echom echomsg echon exe exec execute'

const guests: Record<string, string | undefined> = {py: 'python', lu: 'lua', pe: 'perl', ru: 'ruby'}

const interpolated = [token(null, '{{'), interpolation('{', '}', () => expression, {nests: '{', line: true})]

const expression: Rules = [
  quoted('"', {prefix: '$', rules: interpolated}),
  quoted("'", {prefix: '$', doubled: true, rules: interpolated}),
  strings,
  lineComment('"'),
  token('boolean', /v:(?:false|none|null|true)\b/),
  scopedCall,
  token('variable predefined', /v:\w+/),
  scoped,
  token('variable option', /&(?:[gl]:)?[a-z_]\w*/i),
  token('variable', /\$[a-z_]\w*|@[\w"+*/]/i),
  key,
  token('number', /\d+\.\d+(?:e[+-]?\d+)?|0z[\da-f.]*/i),
  number,
  words({keyword: 'abort in is isnot', boolean: 'false null true'}),
  call,
  token('operator', '||'),
  token('operator separator', '|', {sets: command}),
  token('operator', /[=!][=~][#?]*/),
  token('operator', /[-+*/%<>=!?.&]/),
  token('punctuation', /[(){}[\],:;]/)
]

const commands: Rules = [
  range,
  token('punctuation', /\\/, {after: command}),
  token('punctuation', ':', {after: command, sets: command}),
  token('operator', '%', {after: command, sets: command}),
  region('string', {
    open: /=<< *(?:(?:trim|eval) +)*([A-Z]\w*)/,
    openAs: 'operator',
    nextLine: true,
    close: (end) => pattern`^\s*${end}$`
  }),
  region(null, {
    open: /(py(?:thon)?[3x]?|lua|perl|ruby)( *<< *(?:trim +)?)(\w+)/,
    after: command,
    openAs: ['keyword', 'operator', 'string'],
    closeAs: 'string',
    nextLine: true,
    given: (name, _, end) => ({embed: guests[name.slice(0, 2)], close: pattern`^\s*${end}$`})
  }),
  token(['keyword', 'regex'], substitution, {after: command}),
  token(['keyword', 'regex'], /([gv]!?)(\/(?:[^/\\]|\\.)*\/?)/, {after: command, sets: command}),
  word('keyword', {oneOf: mappings, after: command, before: /(?!(?<=\w)\()/, enter: keys}),
  word('keyword', {oneOf: 'match', after: command, enter: argumentsOf(delimited)}),
  word('keyword', {oneOf: 'export keepjumps noautocmd sil silent vertical', after: command, sets: command}),
  token('operator', '!', {after: command, sets: command}),
  word('keyword predefined', {oneOf: evaluators, after: command, before: /(?![-+*.]*=)/}),
  word('keyword', {oneOf: 'elseif if return while', after: command}),
  // Commands run to hundreds and may be cut short, so they are told by their place.
  word('keyword', {after: command, shape: /[a-z][a-z\d]*/, before: /(?!\s|[-+*.]*=|(?<=\w)[:(.[])/}),
  word('function module', {oneOf: 'Plug Plugin', after: command, before: /['"]/}),
  word('function', {after: command, shape: /[A-Z]\w*/, before: /$|['"!]|(?<=\s)\w/}),
  token('number', /#[\da-f]{6}\b/i),
  words({keyword: 'call let set setlocal', 'keyword predefined': 'exe execute'}, {before: /(?<=\s)[a-z'"]/i}),
  expression
]

/** `comment` may end a command that takes no strings, and `besideStrings` one that does. */
function commandsWith(comment: Rule, besideStrings: Rule): Rules {
  return [
    word('keyword', {
      oneOf: 'se set setg setglobal setl setlocal',
      after: command,
      enter: argumentsOf([comment, option])
    }),
    word('keyword', {oneOf: 'sy syn syntax', after: command, enter: {line: true, rules: [besideStrings, syntax]}}),
    word('builtin declaration', {
      oneOf: 'au autocmd',
      after: command,
      enter: {line: true, rules: [comment, autocommand]}
    }),
    commands
  ]
}

const legacy = [
  token('comment', /^\s*".*/),
  closingComment,
  hashComment,
  commandsWith(lineComment('"'), trailingComment)
]

const vim9Comment = token('comment', /(?<!\S)#(?!\{(?!\{)).*/)

/** A quote begins a string even at the start of a line, where an expression may go on or begin. */
const vim9: Rules = [
  vim9Comment,
  // A type's argument is no key.
  token('operator', /<(?<=(?:dict|list|tuple)<)/),
  word('keyword', {
    oneOf: 'fu fun func function',
    after: command,
    before: /(?:!|(?<=\s)) *[\w:#.<>]+\(/,
    enter: body('endf endfu endfun endfunc endfunction', legacy)
  }),
  commandsWith(vim9Comment, vim9Comment)
]

/** Whatever the script's dialect, a `function` is in the legacy one and a `def` in Vim9's. */
function body(end: string, rules: Rules): State {
  return {newline: command, rules: [word('keyword', {oneOf: end, after: command, leave: true}), rules]}
}

/** One that ends in a colon is Python's. */
const def: Rule = word('keyword', {
  oneOf: 'def',
  after: command,
  before: /!? *[\w:#.<>]+\((?!.{0,200}:$)/,
  enter: body('enddef', [() => def, vim9])
})

const vim9Script: State = {newline: command, rules: vim9}

export default defineLanguage({
  name: 'vim',
  aliases: ['nvim', 'vim-script', 'viml', 'vimscript'],
  files: ['*.vim', '.vimrc', '_vimrc', 'vimrc', '.gvimrc', '.exrc'],
  word: /\w[\w#]*/,
  newline: command,
  rules: [
    word('keyword', {oneOf: 'vim9script', after: command, enter: vim9Script}),
    // An excerpt has no such first line, and shows its dialect by a declaration.
    word('keyword', {oneOf: 'final var', after: command, before: /(?<= )\w+(?:: | = )/, enter: vim9Script}),
    def,
    legacy
  ]
})
