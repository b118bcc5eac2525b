import {typeError} from '../errors/type-error.ts'
import type {Theme, ThemeRule, TokenStyle} from './types.ts'

const colors = [
  'foreground',
  'background',
  'lineNumber',
  'accent',
  'markedLine',
  'markedWord',
  'insertedLine',
  'deletedLine'
] as const

type ColorCheck = (value: unknown, name: string) => void

/** Returns the theme if it is whole and well formed. `name` is what an error calls it. */
export function checkTheme(theme: Theme, name: string, checkColor: ColorCheck = checkHex): Theme {
  checkObject(theme, name)
  if (theme.scheme !== 'light' && theme.scheme !== 'dark') {
    throw typeError("'light' | 'dark'", `${name}.scheme`, theme.scheme)
  }
  for (const key of colors) checkColor(theme[key], `${name}.${key}`)
  checkObject(theme.tokens, `${name}.tokens`)
  for (const [type, style] of Object.entries(theme.tokens)) {
    if (!/^\S+$/.test(type)) throw typeError('one token type', `a key of ${name}.tokens`, type)
    checkStyle(style, `${name}.tokens.${type}`, checkColor)
  }
  if (theme.rules !== undefined && !Array.isArray(theme.rules)) throw typeError('Array', `${name}.rules`, theme.rules)
  for (const [index, rule] of (theme.rules ?? []).entries()) checkRule(rule, `${name}.rules[${index}]`, checkColor)
  return theme
}

function checkRule(rule: ThemeRule, name: string, checkColor: ColorCheck): void {
  checkObject(rule, name)
  const {types, inside, languages, ...style} = rule
  // A rule for plain text must say whose.
  if (types !== undefined || !languages) checkNames(types, `${name}.types`)
  if (languages !== undefined) checkNames(languages, `${name}.languages`)
  if (inside !== undefined && !isName(inside)) throw typeError('one token type', `${name}.inside`, inside)
  checkStyle(style, name, checkColor)
}

const isName = (value: unknown): boolean => typeof value === 'string' && /^\S+$/.test(value)

function checkNames(names: unknown, name: string): void {
  if (!Array.isArray(names) || names.length === 0 || !names.every(isName))
    throw typeError('a list of names', name, names)
}

function checkStyle(style: TokenStyle, name: string, checkColor: ColorCheck): void {
  checkObject(style, name)
  for (const [key, value] of Object.entries(style)) {
    if (value === undefined) continue
    if (key === 'color') checkColor(value, `${name}.color`)
    else if (!['bold', 'italic', 'underline'].includes(key)) {
      throw typeError('color | bold | italic | underline', `a key of ${name}`, key)
    } else if (typeof value !== 'boolean') throw typeError('boolean', `${name}.${key}`, value)
  }
}

export const isHex = (value: unknown): boolean => typeof value === 'string' && /^#[\da-f]{6}$/i.test(value)

function checkHex(value: unknown, name: string): void {
  if (!isHex(value)) throw typeError('#rrggbb', name, value)
}

export function checkObject(value: unknown, name: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw typeError('object', name, value)
  return value as Record<string, unknown>
}
