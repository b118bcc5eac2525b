import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  builtin: 'support.class',
  constant: 'support.constant',
  'constant null': 'constant.language.null',
  keyword: 'keyword.control'
}

export default {
  vscode: {root: 'source.vbs', suffix: 'vbs', scopes}
} satisfies Facts
