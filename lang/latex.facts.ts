import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'text.tex.latex', suffix: 'latex', scopes: {'function selector': 'support.function.general'}},
  rareFiles: '*.aux *.ins *.mkii *.mkvi'
} satisfies Facts
