import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  escape: 'string.regexp constant.character.escape.backslash',
  bracket: 'string.regexp constant.other.character-class.set',
  operator: 'string.regexp constant.other.character-class.range',
  punctuation: 'string.regexp constant.other.character-class.set punctuation.definition.character-class',
  keyword: 'string.regexp keyword.operator.or',
  'punctuation group': 'string.regexp punctuation.definition.group',
  'function anchor': 'string.regexp keyword.control.anchor',
  'class-name char-class': 'string.regexp constant.other.character-class',
  'number quantifier': 'string.regexp keyword.operator.quantifier'
}

export default {
  vscode: {root: 'source.js', suffix: 'regexp', scopes},
  traits: ['keepsColor']
} satisfies Facts
