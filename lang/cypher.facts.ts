import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'support.function',
  property: 'entity.name.class.relationship.type'
}

export default {
  vscode: {root: 'source.cypher', suffix: 'cypher', text: 'variable.other.identifier', scopes}
} satisfies Facts
