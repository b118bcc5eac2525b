import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  variable: 'support.function',
  builtin: 'keyword.control'
}

export default {
  vscode: {root: 'source.tcl', suffix: 'tcl', scopes},
  rareFiles: '*.adp owh starfield'
} satisfies Facts
