import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  keyword: 'keyword.control',
  constant: 'constant.language.nil',
  function: 'support.function.builtin',
  operator: 'keyword.operator.assignment',
  property: 'variable.sub.property',
  variable: 'variable.other.readwrite',
  'punctuation delimiter': ''
}

export default {
  vscode: {root: 'source.go-template', suffix: 'go-template', scopes},
  rareFiles: '*.gotxt *.go.tpl'
} satisfies Facts
