import {
  neutral,
  operand,
  pattern,
  type RegionOptions,
  type Rule,
  type Rules,
  region,
  type State,
  type TokenType,
  token
} from '../../src/grammar/index.ts'

export const entity = token('entity', /&#?\w+;/)

/** The opening mark shares its dashes with the closing one in `<!-->`. */
export const comment = region('comment', {open: /<!(?=--)/, close: /--!?>/})

export const cdata = region('cdata', {open: '<![CDATA[', close: ']]>'})

/** An equals sign and a value. `body` says what the value holds: other rules, or a language to embed. */
export function attributeValue(body?: State, after?: symbol, marks: TokenType = 'punctuation'): Rule {
  const value = (options: RegionOptions) => region('attr-value', {leave: true, rules: entity, ...body, ...options})
  return region('attr-value', {
    open: '=',
    openAs: 'punctuation attr-equals',
    // There is no value before another attribute: a template has taken it away.
    close: /(?=>|\s[\w-]+=["'])/,
    after,
    rules: [
      ['"', "'"].map((quote) => value({open: quote, close: quote, marks})),
      value({open: /(?=\S)/, close: /(?=[\s>])/, line: true})
    ]
  })
}

/** The usual value needs only one state, in which the context tells the opening quote from the closing one. */
const doubleQuotedValue = region('attr-value', {
  open: '=',
  openAs: 'punctuation attr-equals',
  before: '"',
  escapes: token('punctuation', '"', {after: neutral, sets: operand}),
  close: '"',
  closeAs: 'punctuation',
  rules: entity
})

export const attributes: Rules = [
  doubleQuotedValue,
  attributeValue(),
  token(['namespace', null], /(\w+:)([^\s/=>]*)/, {within: 'attr-name'}),
  token('attr-name', /[^\s/=>]+/)
]

const selfClosing = token('punctuation', '/>', {leave: true})

/** The inside of a tag. `next` is the element's content, which a tag that closes itself does not have. */
export function insideTag(rules: Rules, next?: State): State {
  return {type: 'tag', rules: [token('punctuation', '>', {leave: true, enter: next}), selfClosing, rules]}
}

/** A tag's bracket and name, where `start` matches from the bracket on. */
export function tag(start: RegExp, enter: Rule['enter'], nameAs: TokenType | null = null): Rule {
  return token(['punctuation', 'namespace', nameAs], pattern`(?=${start})(<\/?)([\w-]+:)?([^\s/>]+)`, {
    within: 'tag',
    inside: true,
    enter
  })
}

/** The bracket and name of the start tags that have such a name. A function gets the two as texts. */
export function startTag(name: RegExp, enter: Rule['enter']): Rule {
  return token(['punctuation', null], pattern`(<)(${name})(?![^\s/>])`, {within: 'tag', inside: true, enter})
}

const opened = Symbol()
const asName = {within: 'tag', after: opened, sets: neutral} as const
const tagName = [token(['namespace', null], /([\w-]+:)([^\s/>]+)/, asName), token(null, /[^\s/>]+/, asName)]

/** Any start or end tag whose name begins with `initial`. The elements of the bracket and the name merge. */
export function anyTag(initial: RegExp, rules: Rules): Rule {
  const enter = insideTag([tagName, rules])
  return token('punctuation', pattern`<\/?(?=${initial})`, {within: 'tag', inside: true, enter, sets: opened})
}

const escaped = Symbol()
const doublyEscaped = Symbol()

/** After `<!--` and then `<script>`, the next `</script>` does not end a script. */
const scriptEscapes = [
  token(null, /<!(?=--)/, {notAfter: [escaped, doublyEscaped], sets: escaped}),
  token(null, '-->', {sets: neutral}),
  token(null, /<script(?![^\s/>])/i, {after: escaped, sets: doublyEscaped}),
  token(null, /<\/script/i, {after: doublyEscaped, sets: escaped})
]

/** The content of an element that only its own end tag ends. */
export function rawText(name: string, embed?: string, rules?: Rules): State {
  const end = token(null, new RegExp(`(?=</${name}(?![^\\s/>]))`, 'i'), {leave: true})
  return {embed: embed || undefined, rules: [name === 'script' ? scriptEscapes : rules, end]}
}

/** A doctype, or a declaration in its internal subset. */
export const declaration: Rule = region('doctype', {
  open: /<!(?=doctype|element|attlist|entity|notation)/i,
  close: '>',
  marks: 'punctuation',
  rules: [
    ['"', "'"].map((quote) => region('string', {open: quote, close: quote})),
    token('attribute', /(?<=\s)[-\w.:]+/),
    region(null, {open: '[', close: ']', marks: 'punctuation', rules: () => declarations})
  ]
})

/** What XML has besides tags and text. A doctype's internal subset is made of the same. */
export const declarations: Rules = [comment, cdata, declaration, region('prolog', {open: '<?', close: '?>'})]
