import {typescript, variable} from './facts/ecmascript.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.ts.ng', suffix: 'ts', text: variable, scopes: typescript}
} satisfies Facts
