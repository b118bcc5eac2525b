import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'support.function',
  constant: 'support.variable.semantic'
}

export default {
  vscode: {root: 'source.hlsl', suffix: 'hlsl', scopes}
} satisfies Facts
