/**
 * What an editor calls each kind of token. A key is a token's types, such as `keyword module`, perhaps after the type
 * of the token that it stands directly in, as in `tag > punctuation`. Of the keys that fit a token, the one with the
 * most words wins, and then the later. A value is a stack of TextMate scopes, the outermost first.
 */
export type Scopes = Readonly<Record<string, string>>

/** Where some languages differ from the usual scopes. */
export interface LanguageScopes {
  /** With their aliases, since a page may use any in a class, and parted by spaces. */
  names: string
  /** The scope of the whole file, and what ends every other scope in it. */
  root: string
  suffix: string
  /** The scopes of text that is in no token, which in most languages is the names of variables. */
  text?: string
  scopes?: Scopes
}

/** `tag > punctuation` is a token directly inside another, and `keyword module` one with both types. */
export function selectorOf(key: string): {types: string[]; inside?: string} {
  const [types, inside] = key.split(' > ').reverse()
  return {types: types.split(' '), ...(inside && {inside})}
}

/** The entries in the order in which they win over one another: those that ask for more come later. */
export function generalFirst(scopes: Scopes): [key: string, scopes: string][] {
  return Object.entries(scopes).sort(([a], [b]) => a.split(' ').length - b.split(' ').length)
}

/** A value of the table as a list, with a language's suffix on each scope. */
export function stackOf(scopes: string, suffix: string): string[] {
  return (scopes.match(/\S+/g) ?? []).map((scope) => (suffix ? `${scope}.${suffix}` : scope))
}

/** These add to the style around them, where all others replace it. */
export const layered = ['bold', 'italic']

/** The scopes of every language, unless it says otherwise. */
export const usualScopes: Scopes = {
  punctuation: 'punctuation',
  operator: 'keyword.operator',
  comment: 'comment.line',
  prolog: 'meta.tag.preprocessor',
  doctype: 'meta.tag.metadata.doctype',
  cdata: 'string.unquoted.cdata',
  important: 'keyword.other.important',
  keyword: 'keyword.other',
  atrule: 'keyword.control.at-rule',
  tag: 'meta.tag entity.name.tag',
  selector: 'entity.name.tag',
  variable: 'variable.other',
  'class-name': 'entity.name.type',
  namespace: 'entity.name.namespace',
  builtin: 'support.function',
  regex: 'string.regexp',
  function: 'entity.name.function',
  property: 'variable.other.property',
  'attr-name': 'entity.other.attribute-name',
  string: 'string.quoted.double',
  char: 'string.quoted.single',
  'attr-value': 'string.quoted.double',
  number: 'constant.numeric',
  boolean: 'constant.language.boolean',
  constant: 'variable.other.constant',
  symbol: 'constant.other.symbol',
  entity: 'constant.character.entity',
  url: 'markup.underline.link',
  inserted: 'markup.inserted',
  deleted: 'markup.deleted',
  bold: 'markup.bold',
  italic: 'markup.italic',

  // Finer types that may stand alone.
  parameter: 'variable.parameter',
  member: 'variable.other.property',
  escape: 'string.quoted.double constant.character.escape',
  placeholder: 'string.quoted.double constant.other.placeholder',
  'plain-value': 'string.unquoted',
  // Few themes know a log's levels, but most have a red, a yellow and a green for changes.
  'level-error': 'keyword markup.deleted log.error',
  'level-warning': 'constant.numeric markup.changed log.warning',
  'level-info': 'string markup.inserted log.info',

  'keyword control-flow': 'keyword.control',
  'keyword module': 'keyword.control.import',
  'keyword declaration': 'storage.type',
  'keyword modifier': 'storage.modifier',
  'keyword word-operator': 'keyword.operator.word',
  'keyword self': 'variable.language.this',
  'keyword null': 'constant.language.null',
  'keyword type': 'storage.type',
  'keyword directive': 'keyword.control.directive',
  'property directive': 'keyword.control.directive',
  'property key': 'support.type.property-name',
  'property macro': 'meta.preprocessor',
  'builtin class-name': 'support.class',
  'function predefined': 'support.function',
  'comment doc-comment': 'comment.block.documentation',
  'symbol label': 'entity.name.label',
  'important title': 'markup.heading entity.name.section',
  'punctuation delimiter': 'punctuation.section.embedded',
  'punctuation list': 'punctuation.definition.list.begin',
  'variable register': 'variable.language',
  'tag > punctuation': 'meta.tag punctuation.definition.tag',
  'attr-value > punctuation': 'string.quoted.double punctuation.definition.string',
  'attr-value > punctuation attr-equals': 'meta.tag punctuation.separator.key-value',
  'string > punctuation': 'string.quoted.double punctuation.definition.string',
  'comment > punctuation': 'comment.line punctuation.definition.comment'
}
