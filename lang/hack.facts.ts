import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'keyword type': 'support.type',
  'keyword self': 'variable.other',
  'class-name': 'support.class',
  'class-name definition': 'entity.name.type.class'
}

export default {
  vscode: {root: 'source.hack', suffix: 'php', scopes}
} satisfies Facts
