import {c} from './facts/c.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.c', suffix: 'c', scopes: c},
  rareFiles: '*.cats *.idc',
  standIn: 'cpp'
} satisfies Facts
