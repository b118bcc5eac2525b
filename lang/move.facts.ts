import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'keyword type': 'support.type.primitives',
  constant: 'constant.other',
  'property macro': 'support.function.macro'
}

export default {
  vscode: {root: 'source.move', suffix: 'move', scopes}
} satisfies Facts
