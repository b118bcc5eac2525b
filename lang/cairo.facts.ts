import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'property macro': 'entity.name.function.macro'
}

export default {
  vscode: {root: 'source.cairo0', suffix: 'cairo0', scopes}
} satisfies Facts
