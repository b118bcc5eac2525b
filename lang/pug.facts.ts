import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  keyword: 'storage.type.function',
  'keyword argument': 'variable.control.import.include',
  'tag class-selector': 'meta.selector.css entity.other.attribute-name.class.css',
  'tag id-selector': 'meta.selector.css entity.other.attribute-name.id.css',
  'punctuation assignment': 'constant',
  'punctuation bracket': 'meta.tag.other constant.name.attribute.tag',
  'attr-value > punctuation': 'meta.tag.other attribute_value'
}

export default {
  vscode: {root: 'text.pug', suffix: 'pug', scopes}
} satisfies Facts
