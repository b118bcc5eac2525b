import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  keyword: 'keyword.control',
  'keyword declaration': 'keyword.control'
}

export default {
  vscode: {root: 'source.templ', suffix: 'templ', scopes}
} satisfies Facts
