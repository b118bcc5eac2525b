// Which of highlight.js's documented scopes each of our types is.
import {styleSheetNames} from '../../generated/traits.ts'

/**
 * The first row holds whose types a token all has. With a third cell, it holds only directly inside an element of one
 * of those types, or in one of those languages.
 */
type Row = readonly [types: string, scope: string, within?: string]

/** The token has the scope of what is around it, as has one that no row holds for. */
export const NONE = ''

/** The token stands outside the element around it, as `<` is no part of a tag's name. */
export const OUTSIDE = '..'

const styleSheets = styleSheetNames.map((name) => `language-${name}`).join(' ')

const rows: readonly Row[] = [
  ['hashbang', 'meta'],
  ['comment', 'comment'],
  ['keyword', 'doctag', 'doc-comment'],

  // Prose, diffs and sessions
  ['title', 'section'],
  ['section punctuation', 'meta'],
  ['section', 'section'],
  ['code', 'code'],
  ['code-language', 'code'],
  ['list', 'bullet'],
  ['blockquote', 'quote'],
  ['link-text', 'string'],
  ['url', 'link'],
  ['coord bold', 'comment'],
  ['coord', 'meta'],
  ['inserted', 'addition'],
  ['deleted', 'deletion'],
  ['prompt', 'meta.prompt'],

  // Annotations and the preprocessor
  ['annotation', 'meta'],
  ['decorator', 'meta'],
  ['attribute attr-name', 'meta'],
  ['macro', 'built_in', 'language-rust'],
  ['macro', 'meta'],

  // Markup and data
  ['tag', 'name', 'tag'],
  ['tag', 'tag'],
  ['attr-equals', OUTSIDE, 'attr-value'],
  ['attr-name', 'attr'],
  ['key', 'attr'],
  ['attr-value', 'string'],
  ['plain-value', 'string'],
  ['entity', 'symbol'],
  ['doctype', 'meta'],
  ['prolog', 'meta'],

  // Style sheets
  ['class-selector', 'selector-class'],
  ['id-selector', 'selector-id'],
  ['pseudo-class', 'selector-pseudo'],
  ['pseudo-element', 'selector-pseudo'],
  ['selector attribute', 'selector-attr'],
  ['selector bracket', 'selector-attr'],
  ['combinator', NONE],
  ['selector', 'selector-tag'],
  ['property', 'attribute', styleSheets],
  ['function', 'built_in', styleSheets],
  ['atrule', NONE, styleSheets],
  ['atrule', 'keyword'],
  ['property', 'attr'],

  // Values
  ['punctuation', NONE],
  ['word-operator', 'keyword'],
  ['operator', NONE],
  ['boolean', 'literal'],
  ['null', 'literal'],
  ['number', 'number'],
  ['string', 'string'],
  ['char', 'string'],
  ['regex', 'regexp'],
  ['escape', 'char.escape'],
  ['interpolation variable', 'variable'],
  ['interpolation', 'subst'],
  ['symbol', 'symbol'],

  // Words
  ['self', 'variable.language'],
  ['keyword type', 'type'],
  ['primitive', 'type'],
  ['keyword', 'keyword'],
  ['builtin', 'built_in'],
  ['predefined', 'built_in'],
  ['class-name module-name', NONE],
  ['class-name inherited', 'title.class.inherited'],
  ['class-name', 'title.class'],
  ['function', 'title.function'],
  ['constant', 'variable.constant'],
  ['parameter variable', NONE],
  ['parameter', 'params'],
  ['variable', 'variable'],
  ['member', 'property'],
  ['important', 'meta'],
  ['bold', 'strong'],
  ['italic', 'emphasis']
]

/** `around` has the types of the token's parent, and its language as `language-<name>`. */
export function scopeOf(types: readonly string[], around: readonly string[], outerScope: string | undefined): string {
  if (types[0] === 'bidi-control') return types[0]
  // The parts of a pattern are not the classes and numbers that their types suggest.
  if (outerScope === 'regexp' && !types.includes('interpolation')) return NONE
  if (outerScope === 'name' && types.includes('punctuation')) return OUTSIDE
  const row = rows.find(
    ([needed, , within]) =>
      needed.split(' ').every((type) => types.includes(type)) &&
      (!within || within.split(' ').some((type) => around.includes(type)))
  )
  return row ? row[1] : NONE
}

/** Only the first part has the prefix, and each later one has one more `_`: `hljs-title class_ inherited__`. */
export function classesOfScope(scope: string, prefix: string): string[] {
  return scope.split('.').map((part, index) => (index ? part + '_'.repeat(index) : prefix + part))
}
