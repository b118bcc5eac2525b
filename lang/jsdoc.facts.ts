import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  keyword: 'comment.block.documentation storage.type.class',
  'class-name': 'comment.block.documentation entity.name.type.instance',
  punctuation: 'comment.block.documentation variable.other punctuation.definition.optional-value',
  'parameter variable': 'comment.block.documentation variable.other'
}

export default {
  vscode: {root: 'source.js', suffix: 'jsdoc', scopes},
  traits: ['keepsColor']
} satisfies Facts
