// What plays the part of a keyword or a comment without being one. A tree does not name its language, so a role goes
// by a token's types and by its neighbours. Those are on its own line, so that any lines give the same as the whole.
import {OPEN} from '../../lexer/constants.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {type Kind, kindOf} from '../tokens/kinds.ts'

/** Asks about the token at an index of the list. `parent` is the innermost token around it. */
type Test = (tokens: Tokens, index: number, parent: Kind | undefined) => boolean

export interface Role {
  type: 'keyword' | 'comment'
  /** Where only some tokens of the kind have the role. */
  test?: Test
}

export function roleOf(types: readonly string[]): Role | undefined {
  const name = types.join(' ')
  if (types.includes('docstring') && types.includes('string')) return {type: 'comment'}
  if (types.includes('selector') || types.includes('title')) return {type: 'keyword'}
  // A configuration's keys, sections and directives. A bare `key` is the member of a type.
  if (/^(?:key |section |directive property)/.test(name)) return {type: 'keyword'}
  // Most diffs in a message have no headings, so the added lines must stand out too.
  if (types[0] === 'coord' || types[0] === 'inserted') return {type: 'keyword'}
  if (name === 'tag') return {type: 'keyword', test: isTagName}
  if (name === 'property') return {type: 'keyword', test: isKey}
  if (name === 'symbol') return {type: 'keyword', test: isTarget}
  if (name === 'function') return {type: 'keyword', test: isCommand}
  if (name === 'builtin') return {type: 'keyword', test: isPlainBuiltin}
  if (name.startsWith('builtin class-name')) return {type: 'keyword', test: isShellBuiltin}
  if (name === 'char-class class-name' || name === 'anchor function') return {type: 'keyword', test: isOutermost}
  return undefined
}

/** A whole tag, with its attributes, is a `tag` around the `tag` of its name. */
const isTagName: Test = ({data}, index, parent) => data[index + 2] !== OPEN || parent?.types?.[0] === 'tag'

/** The parts of a regular expression count where it is the whole text, and not in a program. */
const isOutermost: Test = (_tokens, _index, parent) => !parent

/** A key in JSON or HCL. In a program's object or a CSS rule, the sign after it has other types. */
const isKey: Test = (tokens, index) =>
  isBefore(tokens, index, ':', 'operator') || isBefore(tokens, index, '=', 'punctuation', 'assignment')

/** A Makefile's target. */
const isTarget: Test = (tokens, index) => isBefore(tokens, index, ':', 'punctuation')

function isBefore(tokens: Tokens, index: number, sign: string, type: string, fineType?: string): boolean {
  const {text, data, length} = tokens
  const next = index + 3
  if (next >= length || text[data[next + 1]] !== sign || !areBlanks(text, data[index + 2], data[next + 1])) return false
  const {types} = kindOf(tokens, data[next])
  return types?.[0] === type && types[1] === fineType
}

const lineStart = /(?<=^[ \t]*)/my
const afterPipe = /(?<=\|[ \t]+)/y
/** The start of a line or a recipe, a separator, a substitution, a reserved word, or an assignment such as `CI=1`. */
const statementStart =
  /(?<=(?:^|^\t[@+-]+|[;|&`{)]|[$<]\(|(?:!|\b(?:if|then|elif|else|do|while|until|time)|\w=\S*)[ \t])[ \t]*)/my
const firstArgument = /[ \t]+[-\w"'$~./]/y
const commandEnd = /$|[;|&)>]|`(?![^\s;")])|[ \t]+(?![ \t(={:])/my
/** PowerShell's `Get-Item`. */
const cmdlet = /[A-Z][a-z]+(?:[A-Z][a-z]+)?-[A-Z]/y

/** A command begins a statement, and has no brackets around its arguments as a call has. */
const isCommand: Test = (tokens, index) => {
  const {text, data} = tokens
  const start = data[index + 1]
  const end = data[index + 2]
  if (end === OPEN || text[end] === '(' || text[end] === '.') return false
  if (matchesAt(cmdlet, text, start) || matchesAt(afterPipe, text, start)) return true
  // Such as the shell's code after a prompt, or after `RUN` in a Dockerfile.
  const startsEmbedded =
    data[index - 1] === OPEN &&
    kindOf(tokens, data[index - 3]).types?.[0]?.startsWith('language-') &&
    areBlanks(text, data[index - 2], start)
  return matchesAt(commandEnd, text, end) && (startsEmbedded || matchesAt(statementStart, text, start))
}

/** Fish's commands have the type that other languages give to `string` or `len`. */
const isPlainBuiltin: Test = ({text, data}, index) =>
  data[index + 2] !== OPEN &&
  matchesAt(firstArgument, text, data[index + 2]) &&
  matchesAt(lineStart, text, data[index + 1])

/** `cd` and `echo` share their types with `ValueError` and `console`. */
const isShellBuiltin: Test = (tokens, index, parent) => {
  const {text, data} = tokens
  if (data[index + 2] === OPEN || !/[a-z]/.test(text[data[index + 1]])) return false
  return matchesAt(firstArgument, text, data[index + 2]) || isCommand(tokens, index, parent)
}

function matchesAt(sticky: RegExp, text: string, offset: number): boolean {
  sticky.lastIndex = offset
  return sticky.test(text)
}

/** An element's edge has no end, so `start` may be negative. */
function areBlanks(text: string, start: number, end: number): boolean {
  return start === end || (start >= 0 && /^[ \t]+$/.test(text.slice(start, end)))
}
