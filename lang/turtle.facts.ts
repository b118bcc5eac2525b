import {terms} from './facts/rdf.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.turtle', suffix: 'turtle', scopes: terms}
} satisfies Facts
