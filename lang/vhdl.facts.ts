import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.vhdl', suffix: 'vhdl', scopes: {builtin: 'support.type.ieee'}},
  rareFiles: '*.vhf *.vhi *.vho *.vhs *.vht *.vhw'
} satisfies Facts
