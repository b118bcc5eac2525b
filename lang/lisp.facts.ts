import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.ny *.podsl *.sexp',
  rareShebangs: 'lisp ccl ecl'
} satisfies Facts
