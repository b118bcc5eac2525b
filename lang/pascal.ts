import {defineLanguage, lineComment, operand, region, token, word, words} from '../src/grammar/index.ts'
import {functionName, member} from './parts/context.ts'
import {declaredFunction} from './parts/names.ts'
import {punctuation, singleQuoted, symbols} from './parts/wirth.ts'

const keywords = `array asm begin case class const dispinterface do downto else end except exports file finalization
  finally for goto if implementation inherited initialization interface label library nil object of packed program
  property raise record repeat resourcestring set string then threadvar to try type unit until uses var while with`

/** These are not reserved, so one that is declared or assigned to is a name. */
const directives = `absolute abstract assembler bitpacked break cdecl constref continue cppdecl default delayed
  deprecated dispid dispose dynamic exit experimental export external far final forward generic helper implements
  inline interrupt near new nodefault noreturn on operator out overload override pascal platform private protected
  public published read reference register reintroduce safecall sealed specialize static stdcall stored strict varargs
  virtual winapi write`

const comments = [
  region('directive property', {open: '{$', close: '}'}),
  region('directive property', {open: '(*$', close: '*)'}),
  region('comment', {open: '{', close: '}'}),
  region('comment', {open: '(*', close: '*)'}),
  lineComment('//')
]

export default defineLanguage({
  name: 'pascal',
  aliases: ['objectpascal', 'delphi', 'pas'],
  files: ['*.pas', '*.dpr', '*.dpk', '*.lpr', '*.pascal'],
  shebangs: ['instantfpc'],
  ignoreCase: true,
  rules: [
    comments,
    region('string', {open: /('''(?:''){0,3})$/, close: (quotes) => quotes}),
    singleQuoted,
    token('string', /#\$?[\da-f]+/i),
    token('number', /\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d+)?/i),
    token('number', /\$[\da-f_]+|[%&]\d[\d_]*/i),
    // An ampersand makes a name of a reserved word.
    token(null, '&', {sets: member}),
    word('keyword', {oneOf: 'constructor destructor function procedure', notAfter: member, sets: functionName}),
    words(
      {keyword: keywords, operator: 'and as div in is mod not or shl shr xor', boolean: 'false true'},
      {notAfter: member}
    ),
    word('class-name', {after: functionName, before: '.', sets: functionName}),
    token('punctuation', '.', {after: functionName, sets: functionName}),
    declaredFunction,
    word('keyword', {oneOf: 'result self', notAfter: member, sets: operand}),
    word('keyword', {oneOf: directives, notAfter: member, before: /(?![,.:=])/}),
    word('keyword', {oneOf: 'index message name', notAfter: member, before: /['\d]|[a-z]+_/i}),
    // The dot that ends a unit selects nothing.
    token('punctuation', /\.(?<=\bend\.)/i),
    symbols,
    punctuation
  ]
})
