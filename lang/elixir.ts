import {
  type Context,
  defineLanguage,
  identifier,
  interpolation,
  lineComment,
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
  strings,
  token('operator', '::'),
  token('symbol', pattern`:(?:${identifier('', '?!@')}|<<>>|%?\{}|[-+*/=<>!&|^~.\\@%]+)`),
  token('attribute variable', /@(?:module|type)?doc(?= )/, {sets: documentation}),
  token('attribute variable', pattern`@${name}`),
  token('variable', /&\d+/),
  token('number', /0[box]\w*|\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?\d+)?)?/),
  word('attr-name', {before: /:(?<!\s:)(?!\S)/}),
  word('keyword', {
    oneOf: 'def defdelegate defguard defguardp defmacro defmacrop defp',
    notAfter: member,
    sets: functionName
  }),
  words(
    {
      keyword: `after alias and case catch cond defexception defimpl defmodule defoverridable defprotocol defstruct do
        else end fn for if import in not or quote raise receive require reraise rescue super throw try unless unquote
        unquote_splicing use when with`,
      boolean: 'false nil true',
      constant: '__CALLER__ __DIR__ __ENV__ __MODULE__ __STACKTRACE__'
    },
    {notAfter: member}
  ),
  word('function', {after: functionName}),
  capitalizedType,
  call,
  token('operator', /<<<|>>>|\.\.\.?|<?<?~>?>?/),
  token('punctuation', /<<|>>|%/),
  token('operator', /[-+*/=<>!&|^\\]+/),
  punctuation
]

export default defineLanguage({
  name: 'elixir',
  aliases: ['ex', 'exs'],
  files: ['*.ex', '*.exs', 'mix.lock'],
  shebangs: ['elixir'],
  word: name,
  rules
})
