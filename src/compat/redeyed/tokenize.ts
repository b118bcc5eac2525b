// Cuts JavaScript into esprima's tokens, in one pass that never fails. The highlighter's grammars cannot do this: they
// merge neighbours of one colour. A parser's tokenizer cannot either, as it stops at the first mistake.
import {type Kind, Syntax} from './syntax.ts'
import type {Position, Token} from './types.ts'

/** The words that esprima calls keywords wherever they stand, even after a dot. */
const keywords = `break case catch class const continue debugger default delete do else enum export extends finally for
  function if import in instanceof let new return static super switch this throw try typeof var void while with yield`

const wordTypes = [
  ...keywords.split(/\s+/).map((word) => [word, 'Keyword'] as const),
  ['true', 'Boolean'],
  ['false', 'Boolean'],
  ['null', 'Null']
]

/** A `Map` would hash each word of the code, which takes longer than these few comparisons. */
const wordsByInitial = Array.from({length: 128}, (_, code) => wordTypes.filter(([word]) => word.charCodeAt(0) === code))

const sticky = (source: string, flags = ''): RegExp => new RegExp(source, `y${flags}`)
const unicodeEscape = String.raw`\\u(?:[\da-fA-F]{4}|\{[\da-fA-F]+\})`
const namePart = String.raw`\p{ID_Continue}$\u200c\u200d`

export const shebang = /^\ufeff?#!.*/
const space = /\s+/y
const lineComment = /(?:\/\/|<!--).*/y
const htmlCloseComment = /-->.*/y
const blockComment = /\/\*[\s\S]*?(?:\*\/|$)/y
const word = sticky(
  String.raw`#?(?:[\p{ID_Start}$_]|${unicodeEscape})[${namePart}]*(?:${unicodeEscape}[${namePart}]*)*`,
  'u'
)
const number = /0(?:x[\da-f_]*|o[0-7_]*|b[01_]*)n?|\d[\d_]*n|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?[\d_]+)?/iy
// These find the next escape or delimiter. One pattern for a whole literal would overflow the stack on a long one.
const stringStop = /\\(?:\r\n|[\s\S])|["'\n\r]/g
const templateStop = /\\[\s\S]|`|\$\{/g
const regexStop = /\\.|[/[\]\n\r\u2028\u2029]/g
const regexFlags = /[\w$]*/y
const punctuator =
  /\.\.\.|\?\.(?!\d)|=>|\+\+|--|[=!]==|(?:>>>?|<<|\*\*|&&|\|\||\?\?|[-+*/%&|^<>=!])=?|[{}()[\];,.:?~@]/y
const memberStart = /[ \t]+[\p{ID_Start}$_#*[{]/uy
const jsxName = sticky(String.raw`[\p{ID_Start}$_][${namePart}\-]*`, 'u')
const jsxString = /"[^"]*"?|'[^']*'?/y
const jsxText = /[^{<]+/y
const jsxPunctuator = /[<>/{}=.:]/y

/** What an ASCII character can begin. It spares the scanner from trying each pattern in turn. */
const [OTHER, SPACE, LETTER, DIGIT, LONE_PUNCTUATOR, COMMENT] = [0, 1, 2, 3, 4, 5]
const starts = Uint8Array.from({length: 128}, (_, code) => {
  const patterns = [/\s/, /[A-Za-z$_]/, /\d/, /[{()[\];,:~@]/, /[/<-]/]
  return patterns.findIndex((pattern) => pattern.test(String.fromCharCode(code))) + 1
})

/** Tokens and comments, in order. What begins no token is passed over, as space is. */
export function tokenize(code: string, jsx: boolean): Token[] {
  return new Scanner(code, jsx).run()
}

class Scanner {
  private readonly code: string
  private readonly jsx: boolean
  private readonly tokens: Token[] = []
  private readonly syntax = new Syntax()
  private readonly locate: (offset: number) => Position
  private index: number
  /** The line on which the last token ended. Comments do not count. */
  private lastLine = 0
  /** A line on which a regular expression found no end. Trying again at each slash would take quadratic time. */
  private lineWithoutRegex = 0

  constructor(code: string, jsx: boolean) {
    this.code = code
    this.jsx = jsx
    this.locate = createLocator(code)
    this.index = shebang.exec(code)?.[0].length ?? 0
  }

  run(): Token[] {
    while (this.index < this.code.length) {
      const {inside} = this.syntax
      if (inside === 'children') this.readChild()
      else if (this.skipSpace() || (this.startAt(this.index) === COMMENT && this.readComment())) continue
      else if (inside === 'tag' || inside === 'closingTag') this.readInTag(inside)
      else if (!this.readCommonToken()) this.readScript()
    }
    return this.tokens
  }

  private startAt(index: number): number {
    const code = index < this.code.length ? this.code.charCodeAt(index) : 0
    return code < starts.length ? starts[code] : OTHER
  }

  private isAscii(index: number): boolean {
    return index >= this.code.length || this.code.charCodeAt(index) < starts.length
  }

  private skipSpace(): boolean {
    const start = this.index
    while (this.startAt(this.index) === SPACE) this.index++
    if (!this.isAscii(this.index)) this.index += this.peek(space).length
    return this.index > start
  }

  private readComment(): boolean {
    const block = this.peek(blockComment)
    const text = block || this.peek(lineComment) || (this.startsLine() ? this.peek(htmlCloseComment) : '')
    if (!text) return false
    const value = text.replace(/^(?:\/.|<!--|-->)/, '')
    this.push(block ? 'Block' : 'Line', text, block && value.endsWith('*/') ? value.slice(0, -2) : value)
    return true
  }

  /** Most tokens are a punctuator of one character, or a word of ASCII with no escape. */
  private readCommonToken(): boolean {
    const {code, index} = this
    let start = this.startAt(index)
    if (start === LONE_PUNCTUATOR) {
      this.emit('Punctuator', code[index])
      this.syntax.punctuator(code[index], false)
      return true
    }
    if (start !== LETTER) return false
    let end = index
    while (start === LETTER || start === DIGIT) start = this.startAt(++end)
    if (!this.isAscii(end) || code[end] === '\\') return false
    this.emitWord(code.slice(index, end))
    return true
  }

  private emitWord(name: string): void {
    const type = this.typeOfWord(name)
    this.emit(type, name)
    this.syntax.word(name, type === 'Keyword')
  }

  private readScript(): void {
    const {syntax} = this
    const character = this.code[this.index]
    const mayBeWord =
      character === '#' || character === '\\' || this.startAt(this.index) === LETTER || !this.isAscii(this.index)
    const mayBeNumber = this.startAt(this.index + Number(character === '.')) === DIGIT
    const name = mayBeWord && this.peek(word)
    if (name) this.emitWord(name)
    else if (character === '`' || (character === '}' && syntax.inside === 'template')) this.readTemplate()
    else if (character === '"' || character === "'") this.readString(character)
    else if (mayBeNumber && this.read('Numeric', number)) syntax.literal()
    else if (character === '/' && syntax.takesOperand && this.readRegularExpression()) syntax.literal()
    else if (character === '<' && syntax.takesOperand && this.jsx) this.openTag()
    else {
      const startsLine = this.startsLine()
      const text = this.read('Punctuator', punctuator)
      if (text) syntax.punctuator(text, startsLine)
      else this.index++
    }
  }

  /** For JSX redeyed takes its tokens from esprima's parser, to which `static` is a keyword only before a member. */
  private typeOfWord(name: string): string {
    if (this.jsx && name === 'static' && !this.peek(memberStart, this.index + name.length)) return 'Identifier'
    const initial = name.charCodeAt(0)
    if (initial < wordsByInitial.length)
      for (const entry of wordsByInitial[initial]) if (entry[0] === name) return entry[1]
    return 'Identifier'
  }

  private readString(quote: string): void {
    const [start, stop] = this.find(stringStop, (text) => text === quote || text === '\n' || text === '\r')
    this.emit('String', this.code.slice(this.index, stop === quote ? start + 1 : start))
    this.syntax.literal()
  }

  /** Reads one part of a template, with the delimiters on both its sides. */
  private readTemplate(): void {
    if (this.code[this.index] === '}') this.syntax.close()
    const [start, stop] = this.find(templateStop, (text) => text[0] !== '\\')
    this.emit('Template', this.code.slice(this.index, start + stop.length))
    if (stop === '${') this.syntax.open('template')
    else this.syntax.literal()
  }

  private readRegularExpression(): boolean {
    const {line} = this.locate(this.index)
    if (line === this.lineWithoutRegex) return false
    let inClass = false
    const [start, stop] = this.find(regexStop, (text) => {
      if (text === '[' || text === ']') inClass = text === '['
      return text === '/' ? !inClass : /^\s/.test(text)
    })
    if (stop !== '/') {
      this.lineWithoutRegex = line
      return false
    }
    const regex = {pattern: this.code.slice(this.index + 1, start), flags: this.peek(regexFlags, start + 1)}
    this.emit('RegularExpression', `/${regex.pattern}/${regex.flags}`).regex = regex
    return true
  }

  /** The place and text of the first stop after this character that ends a literal, or else the end of the code. */
  private find(stops: RegExp, ends: (text: string) => boolean): [start: number, text: string] {
    stops.lastIndex = this.index + 1
    for (let match = stops.exec(this.code); match; match = stops.exec(this.code)) {
      if (ends(match[0])) return [match.index, match[0]]
    }
    return [this.code.length, '']
  }

  private openTag(): void {
    this.emit('Punctuator', '<')
    this.syntax.open('tag')
  }

  private readInTag(kind: Kind): void {
    if (this.read('JSXIdentifier', jsxName) || this.read('String', jsxString)) return
    const {syntax} = this
    const previous = this.tokens.at(-1)!.value
    const text = this.read('Punctuator', jsxPunctuator)
    if (!text) this.index++
    else if (text === '{') syntax.open('group')
    else if (text === '<') syntax.open('tag')
    else if (text === '/' && kind === 'tag') {
      syntax.close()
      // `</` ends the children around it too, while `/>` ends only its own tag.
      if (previous === '<' && syntax.inside === 'children') syntax.close()
      syntax.open('closingTag')
    } else if (text === '>') {
      syntax.close()
      if (kind === 'tag') syntax.open('children')
    }
  }

  private readChild(): void {
    if (this.read('JSXText', jsxText)) return
    if (this.code[this.index] === '<') this.openTag()
    else {
      this.emit('Punctuator', '{')
      this.syntax.open('group')
    }
  }

  private startsLine(): boolean {
    return this.locate(this.index).line > this.lastLine
  }

  /** What the pattern matches at `start`, or the empty string. */
  private peek(pattern: RegExp, start = this.index): string {
    pattern.lastIndex = start
    return pattern.test(this.code) ? this.code.slice(start, pattern.lastIndex) : ''
  }

  private read(type: string, pattern: RegExp): string {
    const text = this.peek(pattern)
    if (text) this.emit(type, text)
    return text
  }

  private emit(type: string, text: string): Token {
    const token = this.push(type, text, text)
    this.lastLine = token.loc.end.line
    return token
  }

  private push(type: string, text: string, value: string): Token {
    const start = this.index
    const end = start + text.length
    const token: Token = {type, value, range: [start, end], loc: {start: this.locate(start), end: this.locate(end)}}
    this.tokens.push(token)
    this.index = end
    return token
  }
}

/** Gives the positions of offsets that never decrease. */
function createLocator(code: string): (offset: number) => Position {
  const lineBreak = /\r\n?|[\n\u2028\u2029]/g
  const findNextLine = (): number => (lineBreak.test(code) ? lineBreak.lastIndex : Infinity)
  let line = 1
  let lineStart = 0
  let nextLine = findNextLine()
  return (offset) => {
    while (nextLine <= offset) {
      line++
      lineStart = nextLine
      nextLine = findNextLine()
    }
    return {line, column: offset - lineStart}
  }
}
