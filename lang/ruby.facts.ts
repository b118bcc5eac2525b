import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  binding: 'variable',
  builtin: 'variable.other.constant',
  'builtin receiver': 'support.class',
  'class-name': 'variable.other.constant',
  'class-name definition': 'meta.class entity.name.type.class',
  'class-name inherited': 'meta.class entity.other.inherited-class',
  'class-name receiver': 'support.class',
  'constant receiver': 'support.class',
  function: 'meta.function-call entity.name.function',
  'function definition': 'meta.function.method entity.name.function',
  'function predefined': 'support.function.kernel',
  interpolation: 'string.quoted.double meta.embedded.line',
  'interpolation > punctuation': 'string.quoted.double meta.embedded.line punctuation.section.embedded',
  keyword: 'keyword.control',
  'keyword declaration': 'keyword.control.def',
  'keyword magic': 'variable.language',
  'keyword null': 'constant.language.nil',
  'keyword predefined': 'keyword.other.special-method',
  'keyword self': 'variable.language.self',
  'keyword word-operator': 'keyword.operator.logical',
  method: 'meta.function-call entity.name.function',
  operator: 'keyword.operator.assignment',
  'operator arrow': 'punctuation.separator.key-value',
  'operator delimiter': 'punctuation.separator.variable',
  'operator inherited': 'meta.class punctuation.separator.inheritance',
  'operator range': 'keyword.operator.range',
  'prompt important': 'keyword.operator.comparison',
  'operator separator': 'constant.language.symbol.hashkey punctuation.definition.constant.hashkey',
  parameter: 'variable.parameter.function',
  punctuation: 'punctuation.separator',
  'punctuation inherited': 'meta.class entity.other.inherited-class punctuation.separator.namespace',
  'string heredoc-string': 'string.unquoted.heredoc',
  symbol: 'constant.language.symbol',
  variable: 'variable.other.readwrite.instance'
}

export default {
  vscode: {root: 'source.ruby', suffix: 'ruby', scopes},
  rareFiles: `*.builder *.eye *.god *.mspec *.prawn *.rabl *.rbuild *.rbx *.ruby *.thor *.watchr .pryrc .simplecov
    appraisals berksfile buildfile dangerfile deliverfile jarfile mavenfile puppetfile snapfile steepfile thorfile`,
  rareShebangs: 'macruby rbx'
} satisfies Facts
