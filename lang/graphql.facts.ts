import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  keyword: 'keyword',
  operator: 'keyword.operator.nulltype',
  'punctuation bracket': 'meta.brace.round',
  'class-name': 'support.type',
  builtin: 'support.type.builtin',
  constant: 'constant.character.enum',
  'constant type-name': 'support.type.location',
  variable: 'variable',
  property: 'meta.selectionset variable',
  'function member': 'meta.selectionset variable',
  'attr-name': 'variable',
  'attr-name parameter': 'meta.arguments variable.parameter',
  'variable parameter': 'meta.variables variable.parameter',
  'string docstring': 'comment.line'
}

export default {
  vscode: {root: 'source.graphql', suffix: 'graphql', scopes}
} satisfies Facts
