import type {Facts} from './facts/types.ts'

export default {
  vscode: {
    root: 'source.verilog',
    suffix: 'verilog',
    text: 'variable.other.identifier',
    scopes: {constant: 'variable.other.identifier'}
  },
  rareFiles: '*.veo'
} satisfies Facts
