import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['dos'],
  traits: ['interactive'],
  modelines: ['dosbatch']
} satisfies Facts
