import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'keyword key': 'support.type.property-name',
  string: '',
  'keyword code': 'variable',
  'important title': 'markup.heading'
}

export default {
  vscode: {root: 'source.org', suffix: 'org', scopes}
} satisfies Facts
