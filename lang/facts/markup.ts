import type {Scopes} from './types.ts'

export const tags: Scopes = {
  comment: 'comment.block',
  doctype: 'meta.tag.metadata.doctype entity.name.tag',
  'doctype > attribute': 'meta.tag.metadata.doctype entity.other.attribute-name',
  'doctype > punctuation': 'meta.tag.metadata.doctype punctuation.definition.tag.begin',
  'doctype > string': 'meta.tag.metadata.doctype string.quoted.double',
  prolog: 'meta.tag.preprocessor entity.name.tag',
  'attr-name': 'meta.tag meta.attribute entity.other.attribute-name',
  'attr-value': 'meta.tag meta.attribute string.quoted.double',
  'tag > namespace': 'meta.tag entity.name.tag.namespace',
  'attr-name > namespace': 'meta.tag entity.other.attribute-name.namespace',
  'tag > punctuation': 'meta.tag punctuation.definition.tag.begin',
  'attr-value > punctuation': 'meta.tag meta.attribute string.quoted.double punctuation.definition.string.begin'
}
