import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.bdy *.fnc *.spc *.tpb *.tps *.trg *.vw'
} satisfies Facts
