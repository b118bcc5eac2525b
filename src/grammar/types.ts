import type {Program} from '../lexer/program.ts'
import type {Context} from './context.ts'
import type {TokenType} from './vocabulary.ts'

/** A string matches itself. A regular expression sees one line, without its ending: `^` and `$` are its ends. */
export type Pattern = RegExp | string

/** The type of a whole match, `null` for plain text, or a type for each of the groups that make up the match. */
export type Typing = TokenType | null | ReadonlyArray<TokenType | null>

/** Rules in the order they are tried. Lists nest; a function lets a list name rules that are defined later. */
export type Rules = Rule | undefined | ReadonlyArray<Rules> | (() => Rules)

/** When a rule applies, besides its pattern. */
export interface Conditions {
  /** Only in one of these contexts. */
  after?: Context | readonly Context[]
  /** In any context but these. */
  notAfter?: Context | readonly Context[]
  /** Only if this comes next on the line, after any blanks. */
  before?: Pattern
}

/** What a rule does, besides making a token. */
export interface Effects {
  /** Puts an element of this type around the tokens of the match. */
  within?: TokenType
  /** The context for the next token. By default it follows from the type. */
  sets?: Context
  /** Ends the current state, or that many states. */
  leave?: boolean | number
  /** Begins a state, after any `leave`. A function makes one from the text of the pattern's groups. */
  enter?: State | ((...groups: string[]) => State)
  /** The match belongs to the state that it enters, as an opening quote belongs to its string. */
  inside?: boolean
  /** The state is entered only when the line has ended, as a heredoc's body is. */
  nextLine?: boolean
  /** The line goes on past its end, as after a backslash: `line` states stay, and `newline` does not apply. */
  joins?: boolean
  /** It puts a value into the embedded language's text, as a template's tag may, so a slash after it divides. */
  outputs?: boolean
  /**
   * @internal What the function that makes the state takes, so that the build can compile it: for each argument, the
   * values that it may have, or `'text'` for any text that is only put into patterns and `embed`.
   */
  takes?: readonly (readonly string[] | 'text')[]
  /** @internal Turns the groups into those arguments. It ships beside the program, so it comes from `lang/readers/`. */
  reads?: (...groups: string[]) => string[]
}

export interface Rule extends Conditions, Effects {
  /** With `null`, the match is not taken from an embedded language. With no type at all it is, and stays plain. */
  type?: Typing
  match?: Pattern
  /** Makes it a word rule, for any word or for those of a list separated by blanks. `match` must fit the whole word. */
  words?: true | string
  /** @internal The rule that a builder made this one from. */
  written?: Rule
}

export interface State {
  rules?: Rules
  /** Puts an element of this type around everything read in the state. */
  type?: TokenType | null
  /** That element interrupts the element of the state below, instead of nesting in it and taking its colour. */
  interrupts?: boolean
  /** The state ends with the line at the latest. */
  line?: boolean
  /** After the state, the context is what it was before it. That is the default for a comment. */
  transparent?: boolean
  /** The context with which each line begins. Without it, the context carries over. */
  newline?: Context
  /** What a word is, if the state has word rules. The default is the language's. */
  word?: RegExp
  /** The name of a language that gets all text which no rule takes. */
  embed?: string
  /** Goes on with the language that the state below embeds. What `branches` reads is forgotten when it ends. */
  guest?: 'continues' | 'branches'
}

/** A grammar is its outermost state, and the names by which it is found. */
export interface Grammar extends State {
  name: string
  aliases?: readonly string[]
  /** Whole file names, and globs such as `*.rs`. */
  files?: readonly string[]
  /** Interpreters, as a `#!` line names them. */
  shebangs?: readonly string[]
  /** Languages that are registered with this one. */
  uses?: readonly Language[]
  /** Gives the language `<name>-<other>`, such as `diff-rust`. To be compiled once, it must be the same each time. */
  combine?: (other: string) => Language
  /** Word lists and string patterns match in any letter case. A regular expression has its own `i` flag. */
  ignoreCase?: boolean
  /** The context with which the text begins. The default is `newline`, or else `neutral`. */
  begin?: Context
}

export interface Language extends Grammar {
  displayName: string
  aliases: readonly string[]
  /** @internal */
  program?: Program
  /** @internal Adds the tokens of a whole text, for a language that does not run on our lexer. */
  tokenize?: (text: string) => void
}
