import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.commonlisp', suffix: 'commonlisp', scopes: {property: 'entity.name.variable'}},
  rareFiles: '*.ny *.podsl *.sexp',
  rareShebangs: 'lisp ccl ecl'
} satisfies Facts
