import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'keyword call': 'entity.name.function',
  'function definition': 'entity.global',
  definition: 'entity.global',
  symbol: 'constant.keyword'
}

export default {
  vscode: {root: 'source.clojure', suffix: 'clojure', text: 'meta.symbol', scopes},
  rareFiles: '*.boot *.cl2 *.cljs.hl *.cljscm *.cljx *.hic riemann.config',
  highlightJs: ['clojure-repl']
} satisfies Facts
