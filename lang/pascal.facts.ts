import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['delphi']
} satisfies Facts
