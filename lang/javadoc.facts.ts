import type {Facts, Scopes} from './facts/types.ts'

/** An editor leaves the HTML of these comments as prose. */
const scopes: Scopes = {
  keyword: 'keyword.other.documentation.javadoc',
  'class-name': 'entity.name.type.class',
  function: 'variable.parameter',
  punctuation: '',
  entity: '',
  tag: '',
  'attr-name': '',
  'attr-value': '',
  'tag > punctuation': '',
  'attr-value > punctuation': '',
  'attr-value > punctuation attr-equals': ''
}

export default {
  vscode: {root: 'source.java comment.block.javadoc.java', suffix: 'java', scopes},
  traits: ['keepsColor']
} satisfies Facts
