import {
  type Context,
  identifier,
  operand,
  pattern,
  type Rules,
  region,
  type State,
  token,
  unchanged,
  word,
  words
} from '../../src/grammar/index.ts'
import {comments, operator} from './c-family.ts'
import {member, typeName} from './context.ts'
import {strings} from './csharp-literals.ts'
import {
  declaredMethod,
  declaredParameter,
  defaultValue,
  definedType,
  lambdaParameter,
  lastParameter,
  memberName,
  newType,
  operatorKinds,
  typed
} from './declarations.ts'
import {xmlDocComment} from './dotnet.ts'
import {call} from './names.ts'
import {strictNumber} from './numbers.ts'

/** `@class` is a name, and so is in no list of keywords. */
export const name = identifier('@')

/** Where a declaration, and so an attribute, may begin. */
export const boundary: Context = Symbol()

/** After a name that has type arguments. */
const generic: Context = Symbol()

/** After `using` or `namespace`, and each dot of their path. */
const path: Context = Symbol()

/** After a name in such a path. */
const segment: Context = Symbol()

/** After a name that qualifies a type. */
const qualifier: Context = Symbol()

/** After a name that qualifies a declaration's type, or the interface that its member implements. */
const owner: Context = Symbol()

/** After `var` or the type of a pattern, where a name is that of a local variable. */
const local: Context = Symbol()

const allComments = [
  xmlDocComment(/\/\/\/(?!\/)/),
  region('doc-comment comment', {open: /\/\*\*(?![*/])/, close: '*/', embed: 'xml-doc'}),
  comments
]

const asDirective = {within: 'macro property', sets: unchanged} as const

const directives = [
  token('hashbang comment', /^#!.*/),
  // The text of a message is prose, in which slashes begin no comment.
  token([null, 'directive keyword', null], /(#(?<=^\s*#)\s*)((?:end)?region|error|warning)(.*)/, asDirective),
  token([null, 'directive keyword', null], /(#(?<=^\s*#):?\s*)(\w+)((?:"[^"]*"|[^/]|\/(?!\/))*)/, asDirective)
]

const infix = /(?:and|as|ascending|by|descending|equals|group|i[ns]|into|join|let|on|or|orderby|select|switch)\b/

/** A name, and not a word that goes on with an expression. */
const nextName = pattern`(?!${infix}|(?:from|when|where|with)\b)[@A-Z_a-z\u00c0-\u1fff\u2100-\uffff]`

/** No type stands before these, so a word that does is a modifier that we do not know. */
const declarationStart = /(?:class|enum|interface|ref|struct|void)\b|record +[A-Z]/

/** What follows a type: its suffixes, and the name that it declares. */
const declarator = pattern`(?:(?<!\s)(?:[*?]|\[,*\]){1,4} +|(?<=\s))(?!${declarationStart})${nextName}`

/** Angle brackets are told from comparisons by holding nothing but types, as far as the next one. */
const angles = /(?<!\s)<(?:\(\w|[\w ,.:?[\]]*(?:>|<[\w(]|, \(\w))/

const genericCall = pattern`(?=${angles})<(?:[\w (),.<?[\]]|>(?! \w)){1,100}?(?<=>)\(`

const builtins = 'bool byte char decimal double float int long object sbyte short string uint ulong ushort void'
const builtinTypes = word('type keyword', {oneOf: builtins, sets: typed})

const typeArguments: Rules = region(null, {
  open: '<',
  close: '>',
  marks: 'punctuation',
  after: generic,
  leaves: typed,
  line: true,
  rules: [
    () => typeArguments,
    builtinTypes,
    words({keyword: 'dynamic in nint nuint out'}),
    word('class-name', {notAfter: [operand, typed], before: '<', sets: generic}),
    word('class-name', {notAfter: [operand, typed]}),
    // The name of a tuple's element.
    word('binding'),
    token('punctuation', /[(),.:?[\]]/),
    token(null, /(?=[^\w\s@\u00c0-\uffff])/, {leave: true})
  ]
})

/** A type in the parentheses of `typeof` and its like. Those after `new` and `is` hold values. */
const typeStart = /[A-Z](?<!(?:new|is) *\( *.)/

const inParentheses: State = {
  rules: [
    token('punctuation', ')', {leave: true, sets: operand}),
    () => parentheses,
    word('argument', {after: boundary, before: /=(?![=>])/}),
    () => code
  ]
}

const parentheses: Rules = [
  token('punctuation', '(', {after: typeName, before: typeStart, enter: inParentheses, sets: typeName}),
  token('punctuation', '(', {enter: inParentheses, sets: boundary})
]

const typesOnly = [
  allComments,
  typeArguments,
  parentheses,
  word('class-name', {before: '<', sets: generic}),
  word('class-name'),
  token('punctuation', /[,.:?]/)
]

/** From a type's name or a constraint to the body, every name outside parentheses is a type. */
const header: State = {
  rules: [
    token(null, /(?=[;={}])/, {leave: true}),
    builtinTypes,
    words({keyword: 'allows class default new notnull ref struct unmanaged where'}),
    directives,
    word('class-name definition', {after: newType, before: '<', sets: generic}),
    definedType,
    typesOnly
  ]
}

/** The parentheses after a union's name list its cases, which are types. */
const unionHeader: State = {rules: [token('punctuation', /[()]/), header.rules]}

const enumBody: State = {
  rules: [
    token('punctuation', /[;}]/, {leave: true, sets: boundary}),
    parentheses,
    word('enum-member', {after: boundary, before: /[(,/=}]|$/}),
    () => code
  ]
}

const enumHeader: State = {
  rules: [token('punctuation', '{', {leave: true, enter: enumBody, sets: boundary}), header.rules]
}

/** `[A]` may also be a collection or the index in an initializer, but no declaration follows those. */
const attributes = region(null, {
  open: /\[(?= *(?:[a-z]+ *:(?!:)|[A-Z][\w.]* *(?:[(<]|(?:,[\w ,.]*)?(?:$|\(|\](?! *[),.;=\]])))))/,
  close: ']',
  marks: 'punctuation',
  after: boundary,
  leaves: boundary,
  rules: [word('keyword', {before: /:(?!:)/}), token(null, /(?=[;{}])/, {leave: true}), typesOnly]
})

const namespaces = [
  word('keyword declaration', {oneOf: 'namespace', sets: path}),
  word('keyword module', {oneOf: 'using', before: /(?<=\s)[\w.]+ *;/, sets: path}),
  word('keyword module', {oneOf: 'using', before: /static +[\w.]+ *;/, sets: path}),
  word('keyword modifier', {oneOf: 'static', after: path, sets: typeName}),
  word('namespace', {after: path, sets: segment}),
  token('punctuation', '.', {after: segment, sets: path})
]

const reserved = [
  word('type keyword', {oneOf: builtins, after: typeName, sets: local}),
  builtinTypes,
  word('keyword', {oneOf: 'class interface struct', enter: header, sets: newType}),
  word('keyword', {oneOf: 'enum', enter: enumHeader, sets: newType}),
  word('keyword word-operator', {oneOf: 'as is new stackalloc', sets: typeName}),
  words({keyword: 'catch sizeof typeof', 'keyword word-operator': 'default'}, {before: '(', sets: typeName}),
  token('punctuation', '(', {after: typeName, before: typeStart, sets: typeName}),
  word('keyword word-operator', {oneOf: 'default', before: /[^:]/, sets: operand}),
  word('keyword control-flow', {oneOf: 'case', before: /[A-Z]/, sets: typeName}),
  word('keyword modifier', {oneOf: 'this', after: boundary, before: pattern`(?<=\s)${nextName}`}),
  words({keyword: 'null this', 'keyword self': 'base', boolean: 'false true'}, {sets: operand}),
  words({
    keyword: `abstract break case catch checked continue do else finally for foreach goto if override private protected
      public return sizeof static switch throw try typeof unchecked using virtual while`,
    'keyword control-flow': 'default fixed in lock',
    'keyword declaration': 'delegate event operator',
    'keyword modifier': 'const explicit extern implicit internal out params readonly ref sealed unsafe volatile'
  })
]

/** `return set;` and `x = get;` have no accessor. */
const accessorBody = /(?:[;{]|=>|\/\/|$)(?<!(?:[(,=]|return) *\w+ *(?:;|=>)?)/

/** `field` is a keyword only in the body of a property. */
const backingField = word('keyword value-keyword', {oneOf: 'field', notAfter: [member, typed, local], sets: operand})

const block: State = {
  rules: () => [
    token('punctuation', '{', {enter: block, sets: boundary}),
    token('punctuation', '}', {leave: true, sets: boundary}),
    backingField,
    code
  ]
}

const expression: State = {
  rules: () => [
    token(null, /(?=[;}])/, {leave: true}),
    token('punctuation', '{', {enter: block, sets: boundary}),
    backingField,
    code
  ]
}

/** What follows an accessor's keyword: a block or an expression, perhaps on a later line. */
const accessorEnd: State = {
  rules: [
    allComments,
    token('punctuation', '{', {leave: true, enter: block, sets: boundary}),
    token('operator arrow', '=>', {leave: true, enter: expression}),
    token(null, /(?=\S)/, {leave: true})
  ]
}

const accessor = word('keyword accessor', {oneOf: 'add get init remove set', notAfter: [member, operand, typed, local]})

const contextual = [
  word('keyword declaration', {oneOf: 'record', notAfter: member, before: nextName, enter: header, sets: newType}),
  word('keyword declaration', {oneOf: 'union', notAfter: member, before: /[A-Z]/, enter: unionHeader, sets: newType}),
  word('keyword modifier', {oneOf: 'where', notAfter: member, before: /\w+ *:/, enter: header}),
  words(
    {keyword: 'alias global managed unmanaged yield', 'keyword modifier': 'closed file partial required scoped'},
    {notAfter: member, before: nextName}
  ),
  word('keyword', {oneOf: 'async', notAfter: member, before: pattern`\(|${name}`}),
  word('keyword', {oneOf: 'var', notAfter: member, before: pattern`\(|${name}`, sets: local}),
  word('type keyword', {
    oneOf: 'dynamic nint nuint',
    notAfter: member,
    before: pattern`${declarator}|[).[]`,
    sets: typed
  }),
  word('keyword word-operator', {oneOf: 'await', notAfter: member, before: /[\w(@]|$/}),
  word('keyword declaration', {oneOf: 'extension', notAfter: member, before: /[(<]/, sets: generic}),
  word('keyword word-operator', {oneOf: 'nameof', notAfter: member, before: '('}),
  word('keyword', {oneOf: 'global', before: '::'}),
  {...accessor, before: pattern`(?=;)${accessorBody}`},
  {...accessor, before: accessorBody, enter: accessorEnd},
  word('keyword', {oneOf: 'not', notAfter: member, before: /[\w"'(<>[{-]/, sets: typeName}),
  word('keyword word-operator', {oneOf: 'from', notAfter: member, before: /(?:[\w.<>?]+ +){1,2}in\b/, sets: local}),
  word('keyword word-operator', {oneOf: 'into join let', notAfter: member, before: nextName, sets: local}),
  word('keyword word-operator', {oneOf: 'and or', notAfter: member, before: /[A-Z]/, sets: typeName}),
  word('keyword word-operator', {oneOf: 'ascending descending', after: operand}),
  word('keyword word-operator', {
    oneOf: 'and by equals group into join let on or orderby select when where with',
    notAfter: member,
    before: pattern`(?<=\s)(?!(?:as|i[ns])\b)(?:[\w"$'(@[{]|[!-]\S|[<>]=? *[\d'-])|(?<=\bwhen)\(|(?<=(?:and|or) *)$`
  })
]

/** The rest of a cast. A call's parenthesis touches a name, and a condition's has a blank after it. */
const castEnd = /(?:\[\]|\?)?\)[\w"([](?<=(?:^|[^\w)>\]])\([\w?[\]]{1,60}..)/

/** The rest of a lambda's parameters. A parenthesis that touches a name is a call's. */
const parametersEnd = /(?:, *\w+){0,8}\) *=>(?<=(?:^|[^\w>])\([\w ,]{1,80}\) *=>)/

/** The rest of a name that is the whole pattern of a switch's arm. */
const patternEnd = /(?:\.\w+){0,8} *(?:=>|or |when )/

const names = [
  word('class-name', {after: typeName, before: '.', sets: qualifier}),
  token('punctuation', '.', {after: qualifier, sets: typeName}),
  word('function', {notAfter: typeName, before: genericCall, sets: generic}),
  word('class-name', {before: angles, sets: generic}),
  typeArguments,
  word('class-name', {after: typeName, sets: local}),
  declaredMethod,
  call,
  word('class-name', {before: declarator, sets: typed}),
  word('class-name', {
    notAfter: member,
    shape: /[A-Z]\w*/,
    before: pattern`(?:\.\w+){1,8}(?:<[\w ,.?]{1,60}>)? ?${declarator}`,
    sets: owner
  }),
  word('class-name', {after: typed, shape: /[A-Z]\w*/, before: /\.\w/, sets: owner}),
  token('punctuation', '.', {after: owner, sets: typed}),
  declaredParameter,
  word('parameter', {after: typed, before: defaultValue}),
  // A property's body follows its name, perhaps on the next line.
  word('definition', {after: typed, shape: /[A-Z]\w*/, before: '=>', enter: accessorEnd}),
  word('definition', {after: typed, shape: /[A-Z]\w*/, before: /\{|$/}),
  lastParameter,
  word('binding', {after: [typed, local], before: /[^.]|\.(?!\w)|$/}),
  word('class-name', {after: boundary, shape: /[A-Z]\w*/, before: castEnd}),
  word('argument', {after: boundary, shape: /[a-z]\w*/, before: /:(?!:)/}),
  word('class-name', {after: boundary, shape: /[A-Z]\w*/, before: patternEnd, sets: qualifier}),
  word('parameter', {after: boundary, shape: /[a-z]\w*/, before: parametersEnd}),
  memberName,
  word('receiver', {before: /\??[.[]/}),
  lambdaParameter('=>')
]

const symbols = [
  // Three dots stand for code that is left out.
  token(['operator range', 'punctuation'], /(\.\.)(\.)/, {sets: boundary}),
  token('operator range', '..'),
  strictNumber,
  token('operator', '::', {sets: member}),
  token('operator modifier', /\?(?<! \?)(?= )/, {after: [typed, local], sets: typed}),
  token('operator', /\*(?<! \*)(?= )/, {after: typed, sets: typed}),
  token('operator null', /\?\?=?|\?/),
  token('punctuation', '[]', {after: [typed, local], sets: typed}),
  operatorKinds,
  operator,
  // A label's colon touches it, and a constructor's goes on with `base` or `this`.
  token('operator', /:(?<= :)(?= (?!(?:base|this) *\())/),
  token('punctuation', /[(,;{}]/, {sets: boundary}),
  token('punctuation', /[:[]/),
  token('punctuation', /[)\]]/, {sets: operand}),
  token('punctuation', '.', {sets: member})
]

/** Declarations, statements and expressions. They need `name` for their words. */
export const code: Rules = [
  allComments,
  directives,
  strings(() => code),
  attributes,
  namespaces,
  reserved,
  contextual,
  names,
  symbols
]
