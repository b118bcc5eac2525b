import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.erlang', suffix: 'erlang', text: 'constant.other.symbol.unquoted'},
  rareFiles: '*.app rebar.config.lock',
  highlightJs: ['erlang-repl']
} satisfies Facts
