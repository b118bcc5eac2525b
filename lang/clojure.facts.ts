import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.boot *.cl2 *.cljs.hl *.cljscm *.cljx *.hic riemann.config',
  highlightJs: ['clojure-repl']
} satisfies Facts
