import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  comment: 'comment.block',
  'attr-name': 'meta.tag meta.attribute entity.other.attribute-name',
  'tag > function': 'meta.tag entity.name.type.module',
  'interpolation > punctuation': 'punctuation.section.embedded.begin'
}

export default {
  vscode: {root: 'source.heex', suffix: 'html', scopes}
} satisfies Facts
