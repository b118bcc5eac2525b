import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.mathematica *.cdf *.ma *.nbp',
  rareShebangs: 'wolfram wolframkernel math mathkernel mathematicascript wolframnb mathematica',
  highlightJs: ['mathematica']
} satisfies Facts
