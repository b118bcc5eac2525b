import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  builtin: 'entity.name.function',
  'builtin type': 'storage.type'
}

export default {
  vscode: {root: 'source.wgsl', suffix: 'wgsl', text: 'variable.other', scopes}
} satisfies Facts
