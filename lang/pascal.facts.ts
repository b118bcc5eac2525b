import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['delphi'],
  highlightJsAliases: {pascal: ['dfm', 'dpr']}
} satisfies Facts
