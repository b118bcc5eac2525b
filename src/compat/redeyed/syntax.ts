// As much of JavaScript's syntax as it takes to tell a regular expression or a JSX tag from an operator.

/** What can come next. A slash divides only where an operator can. */
type Expected = 'statement' | 'operand' | 'operator'

/** What is open: a bracket, a template's `${`, or a part of JSX. `head` is the parenthesis of `if` and the like. */
export type Kind = 'block' | 'head' | 'group' | 'template' | 'tag' | 'closingTag' | 'children'

interface Frame {
  kind: Kind
  /** What can follow its end. */
  after: Expected
  /** How many `?` in it still lack their `:`. */
  conditionals: number
  /** A function or class expression has begun in it, so the next block is a value. */
  awaitsBody: boolean
}

const headKeywords = ['if', 'for', 'while', 'with']
const blockKeywords = new Set(['catch', 'do', 'else', 'finally', 'try', 'break', 'continue', 'debugger'])
const valueKeywords = new Set(['this', 'super', 'class', 'static', 'let'])

export class Syntax {
  private expected: Expected = 'statement'
  private frame: Frame = {kind: 'block', after: 'statement', conditionals: 0, awaitsBody: false}
  private readonly outer: Frame[] = []
  /** The last token, if it was a punctuator or acted as a keyword. */
  private previous = ''
  private beforeAsync: Expected = 'statement'

  get inside(): Kind {
    return this.frame.kind
  }

  get takesOperand(): boolean {
    return this.expected !== 'operator'
  }

  open(kind: Kind, after: Expected = 'operator'): void {
    this.outer.push(this.frame)
    this.frame = {kind, after, conditionals: 0, awaitsBody: false}
    this.expected = kind === 'block' ? 'statement' : 'operand'
    this.previous = ''
  }

  close(): void {
    this.expected = this.frame.after
    this.frame = this.outer.pop() ?? this.frame
    this.previous = ''
  }

  literal(): void {
    this.expected = 'operator'
    this.previous = ''
  }

  word(text: string, isKeyword: boolean): void {
    const {expected, previous} = this
    this.literal()
    if (previous === '.' || previous === '?.') return
    // `for await (` opens a head as `for (` does.
    this.previous = previous === 'for' ? previous : text
    if (text === 'async') this.beforeAsync = expected
    if (text === 'function' || text === 'class') {
      this.frame.awaitsBody =
        previous !== 'default' && (previous === 'async' ? this.beforeAsync : expected) === 'operand'
    }
    if (isKeyword && blockKeywords.has(text)) this.expected = 'statement'
    else if (isKeyword ? !valueKeywords.has(text) : text === 'await') this.expected = 'operand'
    else if (text === 'of' && this.inside === 'head' && expected === 'operator') this.expected = 'operand'
  }

  punctuator(text: string, startsLine: boolean): void {
    if (text === '(' && headKeywords.includes(this.previous)) this.open('head', 'statement')
    else if (text === '(' || text === '[') this.open('group')
    else if (text === '{') this.openBrace()
    else if (text === '}') this.close()
    else if (text === ')' || text === ']') this.closeBracket()
    else this.expected = this.afterOperator(text, startsLine)
    this.previous = text
  }

  private openBrace(): void {
    if (this.expected === 'operand' && this.previous !== '=>') this.open('group')
    else {
      const after = this.frame.awaitsBody ? 'operator' : 'statement'
      this.frame.awaitsBody = false
      this.open('block', after)
    }
  }

  /** A stray bracket ends no block or template. */
  private closeBracket(): void {
    if (this.inside === 'group' || this.inside === 'head') this.close()
    else this.literal()
  }

  private afterOperator(text: string, startsLine: boolean): Expected {
    const {frame} = this
    if (text === '++' || text === '--') return this.takesOperand || startsLine ? 'operand' : 'operator'
    if (text === '?') frame.conditionals++
    else if (text === ':' && frame.conditionals > 0) frame.conditionals--
    else if ((text === ':' || text === ';') && frame.kind === 'block') return 'statement'
    return 'operand'
  }
}
