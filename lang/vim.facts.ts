import type {Facts, Scopes} from './facts/types.ts'

const option = 'support.type.option'

const scopes: Scopes = {
  builtin: option,
  'builtin declaration': 'storage',
  'function module': 'storage.plugin',
  'keyword predefined': 'support.function',
  'keyword type': 'support.type.syntax',
  'operator separator': '',
  property: 'keyword.other.syntax',
  symbol: 'constant.character.map',
  'symbol > bracket': 'punctuation.definition.map',
  'variable option': option,
  'variable predefined': 'support.type.builtin.vim-variable'
}

export default {
  vscode: {root: 'source.viml', suffix: 'viml', scopes},
  rareFiles: '*.vimrc *.vmb .nvimrc gvimrc nvimrc'
} satisfies Facts
