import {
  type Context,
  defineLanguage,
  interpolation,
  lineComment,
  neutral,
  operand,
  pattern,
  type Rules,
  region,
  token,
  unchanged,
  word,
  words
} from '../src/grammar/index.ts'
import {bareName} from './parts/bare-calls.ts'
import {hashbang} from './parts/c-family.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {capitalizedType, upperCaseConstant} from './parts/names.ts'
import {replSession} from './parts/repl.ts'
import {
  label,
  literals,
  methodNames,
  number,
  operators,
  parameter,
  punctuation,
  suffixedNames,
  symbol,
  variable
} from './parts/ruby.ts'

const comments = [
  hashbang,
  lineComment('#'),
  region('comment', {open: /^=begin(?!\S)/, close: /^=end(?!\S).*/}),
  region('comment', {open: /^__END__$/})
]

const keywords = [
  word('keyword', {oneOf: 'def', notAfter: member, sets: functionName}),
  word('keyword declaration', {oneOf: 'class module', notAfter: member, sets: typeName}),
  word('keyword', {oneOf: 'alias undef', notAfter: member, sets: member}),
  word('keyword', {oneOf: 'super yield', notAfter: member, sets: bareName}),
  words(
    {
      keyword: 'BEGIN END and not or',
      'keyword control-flow': `begin break case do else elsif ensure for if in next redo rescue retry return then
        unless until when while`
    },
    {notAfter: member}
  ),
  words(
    {keyword: 'end nil self', 'keyword magic': '__ENCODING__ __FILE__ __LINE__', boolean: 'false true'},
    {notAfter: member, sets: operand}
  ),
  // These are methods that read as keywords, so a variable may have the same name.
  word('keyword predefined', {
    oneOf: `attr_accessor attr_reader attr_writer catch define_method extend include loop module_function prepend
      private protected public raise require require_relative throw`,
    notAfter: member,
    before: /(?![,.=])/,
    sets: bareName
  }),
  word('keyword predefined', {oneOf: 'new', after: member, sets: bareName})
]

const coreClasses = `Array Binding Class Dir Exception FalseClass File Float Hash IO Integer MatchData Method Module
  NilClass Numeric Object Proc Range Regexp String Struct Symbol Thread Time TrueClass`

/** Before a method, a nested constant or an index. */
const receiving = {before: /[.[]|::/}

/** After the name in a `class`, and after the `<` that follows it. */
const heading: Context = Symbol()
const superclass: Context = Symbol()

const constants = [
  word('class-name definition', {after: typeName, sets: heading}),
  token('operator inherited', '<', {after: heading, before: /[A-Z]/, sets: superclass}),
  token('punctuation', '::', {after: heading, sets: unchanged}),
  token('punctuation inherited', '::', {after: superclass, sets: unchanged}),
  word('builtin', {oneOf: coreClasses, after: [heading, superclass], sets: unchanged}),
  {...upperCaseConstant, after: [heading, superclass], sets: unchanged},
  {...capitalizedType, type: 'class-name definition', after: heading, sets: unchanged},
  {...capitalizedType, type: 'class-name inherited', after: superclass, sets: unchanged},
  word('builtin receiver', {oneOf: coreClasses, ...receiving}),
  word('builtin', {oneOf: coreClasses}),
  {...upperCaseConstant, type: 'constant receiver', ...receiving, sets: bareName},
  {...upperCaseConstant, sets: bareName},
  {...capitalizedType, type: 'class-name receiver', ...receiving, sets: bareName},
  {...capitalizedType, sets: bareName}
] satisfies Rules

/** A method's or a block's, as far as the first default. */
const parameters = [
  token('operator delimiter', '|', {after: neutral, before: /[\w*&(]/, sets: parameter}),
  token('operator delimiter', '|', {after: parameter}),
  token('punctuation', /[(,]/, {after: parameter, sets: unchanged}),
  token('operator', /[*&]+/, {after: parameter, sets: unchanged}),
  word('parameter', {after: parameter, sets: unchanged})
]

const names = [
  word('function predefined', {
    oneOf:
      'abort at_exit eval exec exit fork gets lambda load pp print printf proc puts rand sleep sprintf system warn',
    notAfter: member,
    before: /(?![,.=)])/,
    sets: bareName
  }),
  // These are also common names of variables.
  word('function predefined', {
    oneOf: 'autoload format open select spawn test trap',
    notAfter: member,
    before: /["'(:]/,
    sets: bareName
  }),
  word('function', {before: /(?<!\s)\(/}),
  word('method', {after: member, sets: bareName}),
  word('binding', {before: /=(?![=>~])/, sets: bareName}),
  word(null, {sets: bareName})
]

/** These are methods wherever they are met, so `<<` after them opens a heredoc whatever its label. */
const takesText = word('method', {
  oneOf: 'abort class_eval eval exec execute fail instance_eval module_eval print printf puts system warn write',
  before: /(?<=\s)<<\w/,
  sets: neutral
})

const codeEscapes = [token(null, /\\./), interpolation('#{', '}', () => rules, {nests: '{', outputs: true})]

/** By convention, these labels name the language of a heredoc. */
const codeHeredoc = region('heredoc-string string', {
  open: /<<[-~](CSS|GRAPHQL|HTML|SQL|XML)\b/,
  openAs: 'string',
  nextLine: true,
  takes: ['text'],
  given: (embed) => ({embed, close: pattern`^\s*${embed}$`, rules: codeEscapes})
})

const rules: Rules = [
  comments,
  suffixedNames,
  methodNames,
  codeHeredoc,
  literals(() => rules),
  label,
  keywords,
  takesText,
  constants,
  parameters,
  names,
  variable,
  symbol,
  number,
  operators,
  punctuation
]

/** That of irb, Pry or Rails' console, or a bare `>`. */
const prompt =
  /^(?:irb(?:\([^()]*\))?[:\d]*[>*'"]|(?:\[\d+\] )?pry\([^()]*\)[>*]|[\w-]+\((?:dev|prod|test)\)[:\d]*[>*]|>>?)(?: |$)/

/** A line that leaves a block, a bracket or a heredoc open. */
const unfinished =
  /(?:[,([{|\\]|\bdo)$|<<[-~]?["'A-Z]|\b(?<=[>*] )(?:begin|case|class|def|if|module|unless|while)\b(?!.*\bend$)/

const session = replSession({
  language: 'ruby',
  prompt,
  more: pattern`${prompt}(?<=[*'"] )`,
  unfinished,
  chained: /\s+&?\./,
  inner: /[\s)\]}]|(?:else|end|ensure|rescue|when)\b|[A-Z]*$/,
  value: /[[{](?: ?(?:[\d"':[{]|\w+: )|$)|(?:".*"|'.*'|:\w+|-?\d[\d.]*|false|nil|true)$/,
  arrow: /^ ?=>/
})

/**
 * No statement begins with a tag, so from such a line the text is a view: Rails' users often call those Ruby.
 * Its HTML stays plain, since embedding it would load four more languages with Ruby.
 */
const view = token(null, /^(?=<(?:%[-=# ]|!--|[a-z]\w*[ >]))/, {
  after: neutral,
  enter: {
    rules: [
      region('comment', {open: '<%#', close: '%>'}),
      region(null, {open: /<%[-=]?/, close: /-?%>/, marks: 'delimiter punctuation', embed: 'ruby'})
    ]
  }
})

export default defineLanguage({
  name: 'ruby',
  aliases: ['rb', 'gemspec', 'irb', 'jruby', 'macruby', 'podspec', 'rake', 'rbx', 'thor'],
  files: `*.rb *.rbi *.rbw *.rake *.ru *.gemspec *.podspec *.jbuilder .irbrc Brewfile Capfile Fastfile Gemfile
    Guardfile Podfile Rakefile Vagrantfile`.split(/\s+/),
  shebangs: ['jruby', 'rake', 'ruby'],
  newline: neutral,
  rules: [session, view, rules]
})
