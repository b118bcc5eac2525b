import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.wolfram', suffix: 'wolfram', scopes: {call: 'support.function.builtin'}},
  rareFiles: '*.mathematica *.cdf *.ma *.nbp',
  rareShebangs: 'wolfram wolframkernel math mathkernel mathematicascript wolframnb mathematica',
  highlightJs: ['mathematica']
} satisfies Facts
