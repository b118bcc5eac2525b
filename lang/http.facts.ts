import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  keyword: 'entity.name.tag',
  property: 'keyword.control',
  'plain-value': 'string.other'
}

export default {
  vscode: {root: 'source.http', suffix: 'http', scopes}
} satisfies Facts
