import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.viml', suffix: 'viml', scopes: {builtin: 'support.type.option'}},
  rareFiles: '*.vimrc *.vmb .nvimrc gvimrc nvimrc'
} satisfies Facts
