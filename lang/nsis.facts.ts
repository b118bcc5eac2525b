import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  property: 'entity.other.attribute-name',
  'string > variable': 'string.quoted.double variable.language'
}

export default {
  vscode: {root: 'source.nsis', suffix: 'nsis', scopes}
} satisfies Facts
