import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  argument: 'meta.function-call meta.function-call.arguments variable.parameter.function-call',
  boolean: 'constant.language',
  builtin: 'meta.function-call support.function.builtin',
  'builtin class-name': 'support.type.exception',
  'builtin type': 'support.type',
  'builtin value-keyword': 'constant.language',
  'class-name': 'meta.class entity.name.type.class',
  constant: 'constant.other.caps',
  function: 'meta.function-call meta.function-call.generic',
  'function definition': 'meta.function entity.name.function',
  'function magic': 'meta.function support.function.magic',
  'class-name inherited': 'meta.class meta.class.inheritance entity.other.inherited-class',
  'interpolation > punctuation': 'meta.fstring constant.character.format.placeholder.other',
  'interpolation > string': 'meta.fstring string.quoted.single',
  'keyword control-flow': 'keyword.control.flow',
  'keyword declaration': 'meta.function storage.type.function',
  'keyword predefined': 'support.function.builtin',
  'keyword word-operator': 'keyword.operator.logical',
  magic: 'support.variable.magic',
  operator: 'keyword.operator.assignment',
  'operator arrow': 'meta.function punctuation.separator.annotation.result',
  parameter: 'meta.function meta.function.parameters variable.parameter.function.language',
  placeholder: 'string.quoted.single constant.character.format.placeholder.other',
  'punctuation decorator': 'meta.function.decorator entity.name.function.decorator',
  'punctuation placeholder': 'constant.other.ellipsis',
  receiver: 'meta.function.parameters variable.parameter.function.language.special.self',
  self: 'variable.language.special.self',
  string: 'string.quoted.single',
  'string docstring': 'string.quoted.docstring.multi'
}

export default {
  vscode: {root: 'source.python', suffix: 'python', scopes},
  rareFiles: '*.lmi *.py3 *.pyde *.pyp *.pyt *.tac *.vpy *.xpy .gclient deps *.pyx *.pxd *.pxi',
  rareShebangs: 'py uv',
  traits: ['interactive']
} satisfies Facts
