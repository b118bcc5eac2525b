import {
  type Context,
  defineLanguage,
  identifier,
  interpolation,
  lineComment,
  neutral,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {punctuation} from './parts/c-family.ts'
import {functionName, member} from './parts/context.ts'
import {call, capitalizedType} from './parts/names.ts'
import {replSession} from './parts/repl.ts'
import {closerOf} from './readers/delimited.ts'

const name = identifier('', '?!')
const escapes = token(null, /\\./)
const interpolated = interpolation('#{', '}', () => rules, {nests: '{'})
const text = {multiline: true, escapes, rules: interpolated}

/** Brackets do not nest in a sigil, capitals turn interpolation off, and a heredoc's end begins its line. */
const sigil = region('string', {
  open: /~([a-z]|[A-Z][A-Z\d]*)("""|'''|["'/|([{<])/,
  given: (letters, open) => ({
    type: /^r$/i.test(letters) ? 'regex' : 'string',
    close: pattern`${open.length > 1 ? /^\s*/ : ''}${closerOf(open)}[a-zA-Z\d]*`,
    escapes,
    rules: /[a-z]/.test(letters) ? interpolated : []
  })
})

const heredoc = {open: /("""|''')/, close: (quotes: string) => pattern`^\s*${quotes}`, escapes, rules: interpolated}

/** After `@doc` and its like. */
const documentation: Context = Symbol()

/** After a key, whose colon is next. */
const keyed: Context = Symbol()

/** After a module or an atom, and after the dot that follows it. */
const qualifier: Context = Symbol()
const qualified: Context = Symbol()

/** After `|>`, `@spec` and `@callback`, where a bare name is a function's. */
const callee: Context = Symbol()

const docstrings = [
  region('docstring string', {...heredoc, after: documentation}),
  region('docstring string', {...heredoc, open: /~S("""|''')/, rules: [], after: documentation}),
  quoted('"', {...text, type: 'docstring string', after: documentation})
]

const strings = [
  docstrings,
  region('string', heredoc),
  quoted('"', text),
  quoted("'", text),
  quoted('"', {...text, type: 'symbol', prefix: ':'}),
  quoted("'", {type: 'symbol', prefix: ':'}),
  sigil,
  token('char', /\?\\?[^\ud800-\udbff]|\?../)
]

const rules: Rules = [
  lineComment('#'),
  token('punctuation separator', ':', {after: keyed}),
  strings,
  token('operator', '::'),
  token('symbol', pattern`:(?:${identifier('', '?!@')}|<<>>|%?\{}|[-+*/=<>!&|^~.\\@%]+)`, {sets: qualifier}),
  token('docstring variable', /@(?:module|type)?doc(?= )/, {sets: documentation}),
  token('attribute variable', /@(?:callback|spec)(?= )/, {sets: callee}),
  token('attribute variable', pattern`@${name}`),
  token('variable', /&\d+/),
  token('number', /0[box]\w*|\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?\d+)?)?/),
  word('attr-name', {before: /:(?<!\s:)(?!\S)/, sets: keyed}),
  word('keyword', {
    oneOf: 'def defdelegate defguard defguardp defmacro defmacrop defp',
    notAfter: [member, qualified],
    sets: functionName
  }),
  words(
    {
      'keyword module': 'alias import require use',
      keyword: `after and case catch cond defexception defimpl defmodule defoverridable defprotocol defstruct do
        else end fn for if in not or quote raise receive reraise rescue super throw try unless unquote
        unquote_splicing when with`,
      boolean: 'false nil true',
      'constant magic': '__CALLER__ __DIR__ __ENV__ __MODULE__ __STACKTRACE__'
    },
    {notAfter: [member, qualified]}
  ),
  word('function', {after: functionName}),
  {...capitalizedType, sets: qualifier},
  call,
  word('method', {after: qualified}),
  word('method', {after: callee, before: /(?!\.)/}),
  word('placeholder', {shape: /_\w*/, notAfter: member}),
  token('punctuation', /\.(?!\.)/, {after: qualifier, sets: qualified}),
  token('operator', '|>', {sets: callee}),
  token('operator', /<<<|>>>|\.\.\.?|<?<?~>?>?/),
  token('punctuation bracket', /<<|>>/),
  token('punctuation', '%'),
  token('operator assignment', /=(?![=>~])/),
  token('operator comparison', /[!=]==?|[<>]=|<(?![->])|>/),
  token('operator logical', /&&(?!&)|\|\|(?!\|)/),
  token('operator', /[-+*/=<>!&|^\\]+/),
  punctuation
]

/** That of IEx, or a bare `>`. */
const prompt = /^(?:iex(?:\([^()]*\))?\d*)?>(?: |$)/

const more = /^\.{3}(?:\([^()]*\))?\d*>(?: |$)/

const session = replSession({
  language: 'elixir',
  prompt: pattern`${prompt}|${more}`,
  more,
  unfinished: /(?:[,([{=]|->|"""|\b(?:do|fn))$/,
  chained: /\s*\|>/,
  inner: /[\s)\]}]|"""|(?:after|catch|else|end|rescue)\b|$/,
  value: /["'%:{~]|<<|\[(?![a-z]+\] )| *(?:-?\d[\d._e-]*|false|nil|true|[A-Z][\w.]*)$/
})

export default defineLanguage({
  name: 'elixir',
  aliases: ['ex', 'exs'],
  files: ['*.ex', '*.exs', 'mix.lock'],
  shebangs: ['elixir'],
  word: name,
  newline: neutral,
  rules: [session, rules]
})
