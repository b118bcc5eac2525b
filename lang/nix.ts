import {
  type Context,
  defineLanguage,
  interpolation,
  lineComment,
  operand,
  pattern,
  quoted,
  type Rules,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {blockComment} from './parts/c-family.ts'
import {member} from './parts/context.ts'

const antiquotation = interpolation('${', '}', () => code, {nests: '{'})

/** Two dollars are text, even before a brace. */
const stringRules = [token(null, '$$'), antiquotation]

/** Two quotes escape a third, a dollar or a backslash with its character. A backslash alone is text. */
const indentedString = quoted("''", {multiline: true, escapes: token(null, /''(?:['$]|\\.?)/), rules: stringRules})

const globals = `abort baseNameOf break derivation dirOf fetchGit fetchMercurial fetchTarball fetchTree fromTOML import
  isNull map placeholder removeAttrs scopedImport throw toString`

/** After `builtins`, and after the dot that follows it. */
const builtins: Context = Symbol()
const builtinName: Context = Symbol()

/** Where a function's set pattern may name an argument. */
const formal: Context = Symbol()

/** A path may go on through antiquotations. */
const path: State = {type: 'url', line: true, rules: [antiquotation, token(null, /(?=[^\w.+/-])/, {leave: true})]}

const uri: State = {type: 'url', line: true, rules: token(null, /(?=[^\w%/?:@&=+$,.!~*'-])/, {leave: true})}

/** A name begins this run of characters. It goes last in a pattern, since a regex is called only on getting there. */
const touchesName = /(?<=(?<![\w'.+-])[A-Za-z_][\w'.+-]*..)/

/** One that begins with a name is known by what touches the name, so that other names cost no search. */
const locations = [
  token(null, /(?<![\w.+-])(?:~|[\d.+-][\w.+-]*)?\/(?=[\w.+-]|\$\{)/, {enter: path, inside: true}),
  word(null, {
    notAfter: member,
    before: pattern`(?:[.+][\w.+-]{0,80})?\/(?:[\w.+-]|\$(?=\{))${touchesName}`,
    enter: path,
    inside: true
  }),
  word(null, {
    notAfter: member,
    before: pattern`(?:[.+][\w.+-]{0,20})?:[\w%/?:@&=+$,.!~*'-]${touchesName}`,
    enter: uri,
    inside: true
  }),
  token('url', /<[\w.+/-]+>/)
]

const code: Rules = [
  lineComment('#'),
  blockComment,
  token('string', /"[^"$\\]*"/),
  quoted('"', {multiline: true, rules: stringRules}),
  indentedString,
  antiquotation,
  // Most dots select, and are settled before a path is looked for.
  token('punctuation', '.', {after: operand, before: /[A-Za-z_][\w-]*(?:\.[\w-]+){0,3}(?:[^\w./+-]|$)/, sets: member}),
  locations,
  word('keyword', {oneOf: 'assert else if in inherit let rec then with'}),
  word('function', {after: builtinName}),
  word('keyword', {oneOf: 'builtins', sets: builtins}),
  words({boolean: 'false true', keyword: 'null or', function: globals}, {notAfter: member, before: /(?!\s*=[^=])/}),
  word('key', {before: /(?:\.[\w'-]+){0,6} *=(?!=)/}),
  word('parameter', {after: formal, before: /[,?}]|$/}),
  word('parameter', {before: ':'}),
  token('number', /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i),
  token('punctuation', '...'),
  token('punctuation', '.', {after: builtins, sets: builtinName}),
  token('punctuation', '.', {sets: member}),
  token('punctuation', /[{,]/, {sets: formal}),
  token('punctuation', /[}()[\]:;]/),
  token('operator', '//'),
  token('operator', /[-+*/=<>!&|?@]/)
]

export default defineLanguage({
  name: 'nix',
  aliases: ['nixos'],
  files: ['*.nix'],
  word: /[A-Za-z_][\w'-]*/,
  rules: code
})
