/** What the two syntaxes of Sass share. They differ in how a statement ends. */
import {interpolation, operand, pattern, type Rules, type State, token, word, words} from '../../src/grammar/index.ts'
import {blockComment, comments} from './c-family.ts'
import {inSelector, name, selector, stringsWith, terms, unit, url} from './stylesheet.ts'

export const interpolated = interpolation('#{', '}', () => expression)
export const strings = stringsWith(interpolated)

const variable = token('variable', pattern`\$${name}`)
const literals = [interpolated, strings, url([interpolated, strings, token(null, /[^\s)\\#]+|#/)])]
const flag = token('keyword modifier', /!(?:default|global|optional)/)

/** The name of a custom property in `var()`, if it holds an interpolation. */
const computedName: State = {
  line: true,
  rules: [interpolated, token('punctuation', '('), token('argument', name), token('punctuation', /[),]/, {leave: true})]
}

export const expression: Rules = [
  unit,
  comments,
  // An address that starts with a call or a variable is an expression.
  word('function', {oneOf: 'url', before: /\((?:\$|[-\w.]+\()/}),
  word('function', {oneOf: 'var', before: /\([-\w]*#\{/, enter: computedName}),
  literals,
  variable,
  flag,
  word('property key', {before: ':'}),
  words({boolean: 'false true', 'null keyword': 'null', operator: 'and not or'}),
  token('operator', /[!<=>]=|[%&]|\.{3}|-(?=\$)/),
  terms
]

/** The name of a mixin or a function, which needs no parentheses. */
export const callee = /[-\w\x80-\uffff.]+/

/** The statements that CSS lacks. `rest` makes the state that lasts to the end of a statement. */
export function sassStatements(rest: (rules: Rules) => State): Rules {
  const enter = rest(expression)
  const withKeywords = (keyword: string) => ({enter: rest([words({keyword}), expression])})
  return [
    word('property key', {after: operand, before: ': ', enter}),
    // In `#{$a}--b:hover`, the suffix is no property unless the statement ends as a declaration does.
    token('selector class-selector', /(?<=})-[-\w]*(?=::?[a-z][^;{}]*(?:\{|$))/, {after: operand, sets: inSelector}),
    token('variable', pattern`(?:[-\w]+\.)?\$${name}`, {enter}),
    // A custom property holds plain CSS, where two slashes start no comment.
    token('variable', pattern`--${name}`, {before: ':', enter: rest([unit, blockComment, literals, terms])}),
    token(
      ['keyword', null, 'function macro'],
      pattern`(@(?:function|include|mixin))(\s+)(${callee})`,
      withKeywords('using')
    ),
    token('keyword', /@(?:each|for)(?![-\w])/, withKeywords('from in through to')),
    token('keyword', /@(?:forward|use)(?![-\w])/, withKeywords('as hide show with')),
    token('keyword', /@(?:content|debug|else(?: ?if)?|error|if|include|return|warn|while)(?![-\w])/, {enter}),
    token('keyword', /@at-root(?![-\w])/),
    token('keyword', /@extend(?![-\w])/, {
      enter: rest([comments, flag, interpolatedSelector])
    }),
    // The pieces of a property's name before an interpolation, and the colon after one.
    token('property key', /[-\w]+(?=(?:#\{[^{}]*\}[-\w]*){1,4}:(?![:a-z]))/),
    token('punctuation', /:(?![-:a-z])/i, {notAfter: inSelector, enter})
  ]
}

export const interpolatedSelector: Rules = [
  interpolated,
  // What goes on after an interpolation is nearly always a class.
  token('selector class-selector', /[-_][-\w]*/, {after: operand, sets: inSelector}),
  token('selector placeholder', /%[-\w]+/, {sets: inSelector}),
  selector
]
