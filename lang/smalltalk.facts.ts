import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  method: 'entity.name.function.keyword',
  char: 'constant.character.simple'
}

export default {
  vscode: {root: 'source.smalltalk', suffix: 'smalltalk', text: 'variable.other', scopes}
} satisfies Facts
