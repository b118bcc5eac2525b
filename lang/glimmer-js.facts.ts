import {javascript, variable} from './facts/ecmascript.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.gjs', suffix: 'js', text: variable, scopes: javascript}
} satisfies Facts
