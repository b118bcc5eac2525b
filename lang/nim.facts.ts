import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'support.function.any-method',
  builtin: 'storage.type.concrete',
  'class-name': 'support.type'
}

export default {
  vscode: {root: 'source.nim', suffix: 'nim', scopes},
  rareFiles: '*.nimrod'
} satisfies Facts
