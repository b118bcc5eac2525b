import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['vbscript'],
  highlightJsAliases: {vbscript: ['vbs']}
} satisfies Facts
