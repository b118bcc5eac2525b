import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'class-name receiver': 'variable.other.object',
  call: 'meta.function-call entity.name.function',
  operator: 'keyword.operator.arithmetic',
  'operator arrow': 'storage.type.function',
  property: 'variable.assignment',
  'property method': 'entity.name.function',
  variable: 'variable.other.readwrite.instance'
}

export default {
  vscode: {root: 'source.coffee', suffix: 'coffee', scopes},
  rareFiles: '*._coffee *.iced'
} satisfies Facts
