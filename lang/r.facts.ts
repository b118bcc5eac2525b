import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  argument: 'variable.parameter',
  boolean: 'constant.language',
  'comment > annotation': 'keyword.other',
  function: 'meta.function-call entity.name.function',
  'function argument': 'variable.parameter',
  'function definition': 'variable.object',
  'function predefined': 'keyword.other',
  'keyword control-flow': 'keyword',
  'keyword declaration': 'meta.function.definition keyword.other',
  'keyword null': 'constant.language',
  punctuation: 'meta.bracket',
  'punctuation separator': 'keyword.operator'
}

export default {
  vscode: {root: 'source.r', suffix: '', text: 'variable.object', scopes},
  rareFiles: '*.rhistory *.rsx .rapp.history .rhistory expr-dist'
} satisfies Facts
