import type {Scopes} from './types.ts'

export const value = 'meta.property-list meta.property-value'

/** The plain text of a style sheet is the keywords in its values. */
export const valueKeyword = `${value} support.constant.property-value`

export const selectors: Scopes = {
  selector: 'meta.selector entity.name.tag',
  'selector class-selector': 'meta.selector entity.other.attribute-name.class',
  'selector id-selector': 'meta.selector entity.other.attribute-name.id',
  'selector pseudo-class': 'meta.selector entity.other.attribute-name.pseudo-class',
  'selector pseudo-element': 'meta.selector entity.other.attribute-name.pseudo-element',
  'selector attribute': 'meta.selector meta.attribute-selector entity.other.attribute-name',
  'selector combinator': 'meta.selector keyword.operator.combinator',
  'selector bracket': 'meta.selector punctuation.section.function',
  'selector unit': 'entity.other.keyframe-offset.percentage'
}

export const css: Scopes = {
  comment: 'comment.block',
  punctuation: 'meta.property-list punctuation.terminator.rule',
  ...selectors,
  property: 'meta.property-list meta.property-name support.type.property-name',
  variable: 'meta.property-list variable',
  'variable argument': `${value} meta.function.variable variable.argument`,
  function: `${value} meta.function support.function.misc`,
  string: `${value} string.quoted.double`,
  number: `${value} constant.numeric`,
  'number unit': `${value} constant.numeric keyword.other.unit`,
  'number hexcode': `${value} constant.other.color.rgb-value.hex`,
  important: `${value} keyword.other.important`,
  url: `${value} meta.function.url variable.parameter.url`,
  atrule: 'meta.at-rule variable.parameter.keyframe-list',
  keyword: 'keyword.operator.logical',
  'rule keyword': 'meta.at-rule keyword.control.at-rule',
  'value-keyword': 'meta.at-rule support.constant.media',
  'atrule > property': 'meta.at-rule support.type.property-name.media'
}

/** Editors give CSS's own tokens the suffix `css` in SCSS too. */
export const scss: Scopes = {
  ...css,
  comment: 'comment.line',
  keyword: 'keyword.control.at-rule',
  'keyword modifier': 'keyword.other.default',
  'atrule > keyword': 'keyword.operator.logical',
  'selector placeholder': 'entity.other.attribute-name.placeholder',
  variable: `${value} variable.scss`,
  'function macro': 'meta.at-rule.include entity.name.function',
  'property key': 'meta.property-list meta.property-name',
  argument: css['variable argument'],
  'interpolation > punctuation': 'variable.interpolation.scss punctuation.definition.interpolation'
}

/** The classes that Tailwind's `@apply` lists. */
export const utilities: Scopes = {'atrule > class-selector': 'meta.at-rule.header'}
