// Reads a VS Code or TextMate theme, and names any field that is malformed.
import {typeError} from '../../errors/type-error.ts'
import {checkObject} from '../check.ts'
import {over} from '../hex.ts'
import type {Theme} from '../types.ts'
import {isLight, readColor} from './colors.ts'
import type {ScopeRule} from './selectors.ts'

type Json = Record<string, unknown>

interface Read {
  /** Everything of a theme but its tokens. */
  frame: Omit<Theme, 'tokens' | 'rules'>
  rules: ScopeRule[]
}

/** What an editor shows where a theme says nothing. */
const defaults = {
  dark: {foreground: '#bbbbbb', background: '#1e1e1e'},
  light: {foreground: '#333333', background: '#ffffff'}
}

export function readTheme(json: unknown): Read {
  if (typeof json === 'string') throw typeError('object', 'json', json, ': parse the file first')
  const theme = checkObject(json, 'json')
  if (theme.include) {
    throw typeError(
      'undefined',
      'include',
      theme.include,
      ': merge that file’s `colors` and `tokenColors` into this one'
    )
  }
  const field = theme.tokenColors === undefined && Array.isArray(theme.settings) ? 'settings' : 'tokenColors'
  const list = theme[field] ?? (theme.colors ? [] : undefined)
  if (!Array.isArray(list)) throw typeError('Array', field, list)
  const colors = checkObject(theme.colors ?? {}, 'colors')

  const rules: ScopeRule[] = []
  /** A TextMate theme gives the editor's colours in a rule that has no scope. `colors` wins over it. */
  const general: Json = {}
  for (const [index, item] of list.entries()) {
    const name = `${field}[${index}]`
    const {scope, settings} = checkObject(item, name)
    if (settings === undefined || settings === null) continue
    const given = checkObject(settings, `${name}.settings`)
    const color = readColor(given.foreground)
    const fontStyle = given.fontStyle ?? undefined
    if (fontStyle !== undefined && typeof fontStyle !== 'string') {
      throw typeError('string', `${name}.settings.fontStyle`, fontStyle)
    }
    if (scope) for (const selector of selectorsOf(scope, `${name}.scope`)) rules.push({selector, color, fontStyle})
    else for (const key of generalKeys) general[key] = readColor(given[key]) ?? general[key]
  }
  const editor = (key: string) => readColor(colors[key])
  return {frame: frameOf(theme.type, general as Record<string, string | undefined>, editor), rules}
}

const generalKeys = ['foreground', 'background', 'caret', 'gutterForeground']

function selectorsOf(scope: unknown, field: string): string[] {
  if (typeof scope === 'string') return scope.split(',').filter((selector) => selector.trim())
  if (Array.isArray(scope) && scope.every((selector) => typeof selector === 'string')) return scope
  throw typeError('string | string[]', field, scope)
}

function frameOf(
  type: unknown,
  general: Record<string, string | undefined>,
  editor: (key: string) => string | undefined
): Read['frame'] {
  const given = editor('editor.background') ?? general.background
  const ground = defaults[typeof type === 'string' && /light/i.test(type) ? 'light' : 'dark'].background
  const background = over(ground, given ?? ground)
  const scheme = isLight(background) ? 'light' : 'dark'
  const foreground = over(background, editor('editor.foreground') ?? general.foreground ?? defaults[scheme].foreground)
  const shown = (color: string | undefined, otherwise: string, opacity: number) =>
    color ? over(background, color) : over(background, otherwise, opacity)
  const accent = shown(
    editor('textLink.foreground') ?? editor('editorCursor.foreground') ?? general.caret,
    foreground,
    1
  )
  return {
    scheme,
    foreground,
    background,
    lineNumber: shown(editor('editorLineNumber.foreground') ?? general.gutterForeground, foreground, 0.5),
    accent,
    // An editor's own marks may be a border alone, or too faint for a page.
    markedLine: over(background, foreground, 0.1),
    markedWord: over(background, accent, 0.18),
    insertedLine: over(background, '#3cb450', 0.15),
    deletedLine: over(background, '#f05050', 0.15)
  }
}
