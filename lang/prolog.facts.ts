import type {Facts} from './facts/types.ts'

export default {
  vscode: {
    root: 'source.prolog',
    suffix: 'prolog',
    text: 'constant.other.atom.simple',
    scopes: {variable: 'variable.parameter.uppercase'}
  },
  sharedEndings: ['pl']
} satisfies Facts
