import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.ml4 *.mll *.mly',
  rareShebangs: 'ocamlrun',
  modelines: ['tuareg']
} satisfies Facts
