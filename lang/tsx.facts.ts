import {typescript, variable} from './facts/ecmascript.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.tsx', suffix: 'tsx', text: variable, scopes: typescript},
  standIn: 'typescript'
} satisfies Facts
