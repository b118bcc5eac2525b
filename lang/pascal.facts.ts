import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['delphi'],
  highlightJsAliases: {pascal: ['dfm', 'dpr', 'pas']}
} satisfies Facts
