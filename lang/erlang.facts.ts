import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.app rebar.config.lock',
  highlightJs: ['erlang-repl']
} satisfies Facts
