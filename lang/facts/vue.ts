import {tags} from './markup.ts'
import type {Scopes} from './types.ts'

/** A directive's value is code, so its quotes stand in no string. */
export const template: Scopes = {
  ...tags,
  'attr-name > prefix': 'meta.tag meta.directive punctuation.separator.key-value',
  'attr-name > separator': 'meta.tag meta.directive punctuation.separator.key-value',
  'attr-value > punctuation quote': 'meta.tag meta.directive punctuation.definition.string.begin'
}
