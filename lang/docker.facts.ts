import type {Facts, Scopes} from './facts/types.ts'

const instruction = 'keyword.other.special-method'

const scopes: Scopes = {
  comment: 'comment.line.number-sign',
  keyword: instruction,
  'keyword module': instruction,
  'keyword modifier': 'keyword.control',
  'string argument': '',
  property: '',
  operator: '',
  'operator escape': '',
  punctuation: ''
}

export default {
  vscode: {root: 'source.dockerfile', suffix: 'dockerfile', scopes},
  rareFiles: '*.containerfile',
  highlightJs: ['dockerfile']
} satisfies Facts
