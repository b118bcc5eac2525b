import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'parameter variable': 'source.option',
  function: 'support.function.command',
  'function definition': 'entity.name.function',
  'variable predefined': 'variable.language'
}

export default {
  vscode: {root: 'source.fish', suffix: 'fish', scopes},
  traits: ['interactive']
} satisfies Facts
