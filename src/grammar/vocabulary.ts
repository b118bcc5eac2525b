/** The classes that Prism themes colour, and `interpolation`, which marks code inside a string. */
export const baseTypes = [
  'atrule',
  'attr-name',
  'attr-value',
  'bold',
  'boolean',
  'builtin',
  'cdata',
  'char',
  'class-name',
  'comment',
  'constant',
  'deleted',
  'doctype',
  'entity',
  'function',
  'important',
  'inserted',
  'interpolation',
  'italic',
  'keyword',
  'namespace',
  'number',
  'operator',
  'prolog',
  'property',
  'punctuation',
  'regex',
  'selector',
  'string',
  'symbol',
  'tag',
  'url',
  'variable'
] as const

export type BaseType = (typeof baseTypes)[number]

/** Names that say more than a base type. Prism's themes need not know them: each goes with a base type, or is plain. */
export const fineTypes = [
  'accessor',
  'anchor',
  'annotation',
  'argument',
  'arrow',
  'assignment',
  'attribute',
  'binding',
  'blockquote',
  'bracket',
  'call',
  'char-class',
  'class-selector',
  'code',
  'code-language',
  'combinator',
  'command',
  'comparison',
  'control-flow',
  'coord',
  'datetime',
  'declaration',
  'decorator',
  'definition',
  'delimiter',
  'directive',
  'doc-comment',
  'docstring',
  'enum-member',
  'escape',
  'generic',
  'generic-bracket',
  'group',
  'hashbang',
  'heading-mark',
  'heredoc-string',
  'hexcode',
  'hr',
  'id-selector',
  'indented',
  'inherited',
  'instruction',
  'key',
  'label',
  'level-error',
  'level-info',
  'level-warning',
  'lifetime',
  'link-text',
  'list',
  'logical',
  'macro',
  'magic',
  'member',
  'method',
  'modifier',
  'module',
  'module-name',
  'new-file',
  'null',
  'old-file',
  'option',
  'parameter',
  'placeholder',
  'plain-text',
  'plain-value',
  'predefined',
  'prefix',
  'primitive',
  'prompt',
  'pseudo-class',
  'pseudo-element',
  'quantifier',
  'quote',
  'range',
  'receiver',
  'register',
  'rule',
  'scalar',
  'section',
  'self',
  'separator',
  'strike',
  'template-string',
  'title',
  'triple-quoted-string',
  'type',
  'type-name',
  'unit',
  'value-keyword',
  'word-operator'
] as const

export type FineType = (typeof fineTypes)[number]

/**
 * The classes of a token, after `token`: `'string'`, `'hashbang comment'`, `'builtin class-name'` or `'keyword module'`.
 * A fine type alone, such as `'parameter'`, is for text that Prism's themes should leave as it is.
 * `language-<name>` is for another language's code that a grammar reads with rules of its own.
 */
export type TokenType =
  | BaseType
  | FineType
  | `${FineType | BaseType} ${BaseType}`
  | `${BaseType} ${FineType}`
  | `${'builtin class-name' | 'parameter variable' | 'interpolation variable' | 'directive keyword'} ${FineType}`
  | `${'coord bold' | 'key atrule'} ${FineType}`
  | 'code keyword indented'
  | 'punctuation attr-equals'
  | 'triple-quoted-string string docstring'
  | `language-${string}`
