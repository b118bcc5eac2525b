import {scss, valueKeyword} from './facts/stylesheet.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...scss,
  punctuation: 'meta.property-list',
  selector: 'entity.name.tag.css',
  'selector class-selector': 'entity.other.attribute-name.class.css',
  'selector id-selector': 'entity.other.attribute-name.id.css',
  'selector pseudo-class': 'entity.other.attribute-name.pseudo-class.css',
  'selector pseudo-element': 'entity.other.attribute-name.pseudo-class.css',
  'selector placeholder': 'entity.other.inherited-class.placeholder-selector.css',
  property: 'support.type.property-name.css',
  variable: 'variable.other',
  function: 'entity.name.function',
  'function macro': 'support.function.name',
  'keyword modifier': 'keyword.other.important.css',
  'number unit': 'keyword.control.unit.css',
  'number hexcode': 'constant.language.color.rgb-value.css',
  'interpolation > punctuation': 'support.function.interpolation'
}

export default {
  vscode: {root: 'source.sass', suffix: 'sass', text: valueKeyword, scopes},
  traits: ['styleSheet']
} satisfies Facts
