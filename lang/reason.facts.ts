import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['reasonml'],
  highlightJsAliases: {reasonml: ['re']}
} satisfies Facts
