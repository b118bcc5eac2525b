import {
  type Context,
  operand,
  pattern,
  type RegionOptions,
  type Rules,
  region,
  type State,
  token
} from '../../src/grammar/index.ts'
import {comments} from './c-family.ts'
import {member, typeName} from './context.ts'
import {brace, braced} from './ecmascript.ts'

/** An element's name in lower case, or else a component's. */
const tagName = /([a-z][\w:-]*(?![\w$.:-]))?([\w$.\xaa-\uffff]*)/

/** What follows the `(` of a generic function: an annotation, an arrow or a line break, and no closing tag. */
const parameters = /(?![^<]*<\/)(?:[^():]*(?::|\) *(?:=>|:))|[[{]?$)/

/** `<const T>`, `<T,>`, `<T = U>`, `<T extends U>`, and `<T>` before a function's parameters. */
const typeParameters = pattern`const |[\w$]+(?: *[,=]| +extends(?: +[^ =>/]|$))|[A-Z]\w*> *\(${parameters}`

const tagStart = pattern`(<)(?=[A-Za-z_$>\xaa-\uffff])`

const tag = {openAs: ['punctuation', null, 'class-name'], within: 'tag', close: '>', closeAs: 'punctuation'} as const

const closingTag: RegionOptions = {...tag, open: pattern`(<\/)${tagName}`, leaves: brace}

const quotedValue = ['"', "'"].map((quote) =>
  region('attr-value', {
    open: pattern`(?:(=)( *))?(${quote})`,
    openAs: ['punctuation attr-equals', null, 'punctuation'],
    close: quote,
    closeAs: 'punctuation'
  })
)

/** After the start tag of an outermost element, which may prove to be a placeholder such as `<your-key>`. */
const opened: Context = Symbol()

/** Where a `<` compares, or opens type arguments. */
const notAfter = [operand, member, typeName]

const noEndTag = /(?!(?:[^<]*<){1,9}\/)/

/** What goes on with an expression, straight after the tag or at the start of a line. */
const restOfExpression = /[)\]]|^\/\/|(?:[,;:.+=|]|\/\/)(?<=> ?..?)/

/** What begins a statement, a call or an object's next entry, and no line of prose. */
const statement =
  /(?:const|let|var) (?:\w+ ?[=:]|[[{])|(?:im|ex)port (?:[{*'"]|default|const|\w+ from)|if \(|function \w+\(/
const callOrEntry = /(?:await )?[a-z][\w.]*(?:\((?!s\))| = [^{]|: (?:['"]|[\w.]+,$))/

/** Code after a start tag, with no end tag in sight, shows that the tag had no content. */
const endOfPlaceholder = token(null, pattern`(?=${restOfExpression}|${statement}|${callOrEntry})${noEndTag}`, {
  after: opened,
  leave: true,
  sets: operand
})

/** Elements are seldom called `<your-key>`, `<API_KEY>` or `<https://…>`, so as a value these need an end tag on their line. */
const placeholder = token(
  'tag',
  pattern`<(?<=[=:(,] ?<)(?:(?:your|YOUR|[a-z]+_)[-\w' ]*|[A-Z]+_[A-Z_]+|\w+:\/[^<>]*)>${noEndTag}`,
  {
    notAfter
  }
)

/** Text may not hold a closing brace, so the elements that are still open there were never meant to close. */
const endOfBlock = token(null, /(?=})/, {leave: true})

/** Nor were those that are open at a statement with no indent. */
const nextStatement = token(null, pattern`^(?=${statement})`, {leave: true})

/** A placeholder for a value, or the type arguments of a dialect that is not known. */
const angled = token(null, /<[^<>]*>/)

/** JSX elements, wherever an operand may stand. A dialect with type arguments gives its rule for them. */
export function jsx(code: Rules, typeArguments: Rules = angled): Rules {
  const expression: RegionOptions = {open: '{', close: '}', marks: 'punctuation delimiter', rules: braced(code)}
  const children: State = {
    rules: () => [
      region('tag', {...closingTag, leave: true}),
      region('tag', openingTag),
      region(null, expression),
      endOfPlaceholder,
      endOfBlock,
      nextStatement,
      token('entity', /&#?\w+;/),
      token('plain-text', /[^\s<{][^<{&]*/)
    ]
  }
  const openingTag: RegionOptions = {
    ...tag,
    open: pattern`${tagStart}${tagName}`,
    next: children,
    rules: [
      token('punctuation', '/>', {leave: true, sets: brace}),
      endOfBlock,
      comments,
      token('attr-name', /[\w$:\xaa-\uffff-]+(?:'s)?/),
      // Settles an expression's equals sign before the patterns for a quoted value are tried.
      token('punctuation attr-equals', '=', {before: '{'}),
      quotedValue,
      token('punctuation attr-equals', '='),
      // It stays inside the tag, as in Prism, and its type takes it back to the plain colour.
      region('interpolation', expression),
      typeArguments
    ]
  }
  const outermost = pattern`${tagStart}(?!${typeParameters})${tagName}`
  return [
    placeholder,
    region('tag', {...openingTag, open: outermost, notAfter, leaves: opened}),
    // Examples often put an element on the line after a statement that has no semicolon.
    region('tag', {...openingTag, open: pattern`(?<=^\s*)${outermost}`, after: operand, leaves: opened}),
    // A fragment of a file may close elements that it never opened.
    region('tag', {...closingTag, notAfter})
  ]
}
