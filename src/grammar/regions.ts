import {type Context, operand} from './context.ts'
import {asEscapes} from './escapes.ts'
import {pattern} from './pattern.ts'
import {token} from './rules.ts'
import type {Conditions, Effects, Pattern, Rule, Rules, State, Typing} from './types.ts'
import type {TokenType} from './vocabulary.ts'

/** What lies inside a region, and how it ends. */
export interface Body extends State {
  close?: Pattern
  /** The type of the closing mark. The default is `marks`. */
  closeAs?: Typing
  /** The type of both the opening and the closing mark. */
  marks?: TokenType
  /** Rules that are tried before `close`, where `rules` are tried after it. In a string, `null` becomes `escape`. */
  escapes?: Rules
  /** An opening mark inside, which takes a `close` of its own. `true` stands for `open`. */
  nests?: Pattern | true
  /** The context after the region. The default is `operand`, and a comment keeps the one before it. */
  leaves?: Context
  /** A state that begins where the region ends. */
  next?: State
}

export interface RegionOptions
  extends Omit<Body, 'close' | 'type'>,
    Conditions,
    Pick<Effects, 'sets' | 'leave' | 'within' | 'outputs'> {
  /** @internal */
  takes?: Effects['takes']
  /** @internal */
  reads?: Effects['reads']
  open: Pattern
  /** The type of the opening mark. The default is `marks`. */
  openAs?: Typing
  /** A function gets the text of `open`'s groups. */
  close?: Pattern | ((...groups: string[]) => Pattern)
  /** More of the body, made from the text of `open`'s groups. */
  given?: (...groups: string[]) => Body
  /** The body begins on the next line, as a heredoc's does. The rest of this line is read as before. */
  nextLine?: boolean
}

/** Most regions are never entered, so their rules are made only then. */
function stateOf(type: State['type'], open: Pattern, body: Body): State {
  return {...body, type, rules: () => rulesOf(type, open, body)}
}

/** A body's rules, with those that end it. */
function rulesOf(type: State['type'], open: Pattern, body: Body): Rules {
  const {close, marks, closeAs = marks, nests, rules, embed, guest, escapes: given} = body
  const isString = given && !embed && !guest && /string|char/.test(type ?? '')
  const escapes = isString ? () => asEscapes(given) : given
  const rulesWith = (closing: Rule): Rules => [escapes, close ? closing : undefined, nested, rules]
  const nestedMarks = embed || guest ? null : marks
  const nested: Rules = nests
    ? token(nestedMarks ?? null, nests === true ? open : nests, {
        enter: {
          word: body.word,
          line: body.line,
          guest: 'continues',
          rules: () => rulesWith({type: nestedMarks, match: close, leave: true, sets: operand})
        }
      })
    : undefined
  return rulesWith({type: closeAs, match: close, leave: true, sets: body.leaves ?? operand, enter: body.next})
}

/**
 * A stretch with rules of its own, from an opening mark to a closing one. It may span lines, unless `line` is set.
 *
 * @example region('comment', {open: '{-', close: '-}', nests: true})
 * @example region('string', {open: /r(#*)"/, close: (hashes) => `"${hashes}`})
 */
export function region(type: TokenType | null, options: RegionOptions): Rule {
  const {open, close, given} = options
  const enter = (...groups: string[]): State => {
    const body = {
      ...options,
      type,
      close: typeof close === 'function' ? close(...groups) : close,
      ...given?.(...groups)
    }
    return stateOf(body.type, open, body)
  }
  return {
    ...options,
    type: options.openAs ?? options.marks,
    match: open,
    inside: !options.nextLine,
    enter: given || typeof close === 'function' ? enter : stateOf(type, open, options as Body)
  }
}

/** A backslash takes the next character with it, or else the end of the line. */
export const backslash: Rules = [token(null, /\\./), token(null, /\\$/, {joins: true})]

export interface QuotedOptions extends Omit<RegionOptions, 'open'> {
  type?: TokenType
  /** What stands before the opening quote, such as `/[bu]?/`. */
  prefix?: Pattern
  multiline?: boolean
  /** A quote is escaped by writing it twice. Backslashes are then plain, unless `escapes` says otherwise. */
  doubled?: boolean
}

/**
 * A string between two of the same quote. It ends with the line and has backslash escapes, unless told otherwise.
 *
 * @example quoted('"')
 * @example quoted("'", {doubled: true, multiline: true})
 * @example quoted('`', {escapes: []})
 */
export function quoted(quote: string, options: QuotedOptions = {}): Rule {
  const {type = 'string', prefix, doubled, escapes = doubled ? [] : backslash} = options
  return region(type, {
    open: prefix ? pattern`${prefix}${quote}` : quote,
    close: quote,
    line: !options.multiline,
    ...options,
    escapes: [doubled ? token(null, quote + quote) : undefined, escapes]
  })
}

/**
 * Code inside a string. Where `close` is a bracket that the code uses too, give its partner as `nests`.
 *
 * @example interpolation('#{', '}', () => code, {nests: '{'})
 */
export function interpolation(open: Pattern, close: Pattern, rules: Rules, options?: Partial<RegionOptions>): Rule {
  return region('interpolation', {open, close, rules, marks: 'punctuation', interrupts: true, ...options})
}
