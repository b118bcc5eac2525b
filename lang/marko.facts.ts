import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  keyword: 'keyword.control.flow',
  selector: 'entity.other.attribute-name',
  'interpolation > punctuation': 'punctuation.definition.template-expression.begin'
}

export default {
  vscode: {root: 'text.marko', suffix: 'marko', scopes}
} satisfies Facts
