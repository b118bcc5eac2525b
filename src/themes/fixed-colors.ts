// The colours that a theme does not name: those of a terminal, and of errors, warnings and notes.
import type {Theme} from './types.ts'

/** For text on a light and on a dark block, and the hue that tints a background. All text can be read on every tint. */
export const ansiPalette: Record<string, Record<Theme['scheme'] | 'hue', string>> = {
  black: {light: '#272a35', dark: '#a4abbd', hue: '#666666'},
  red: {light: '#a81d40', dark: '#ff8fa0', hue: '#f03c3c'},
  green: {light: '#1f6119', dark: '#9fd88c', hue: '#22a032'},
  yellow: {light: '#754e00', dark: '#ecc872', hue: '#c89600'},
  blue: {light: '#174fae', dark: '#84b9ff', hue: '#3278f5'},
  magenta: {light: '#8a2199', dark: '#e2a0f5', hue: '#c846dc'},
  cyan: {light: '#005f68', dark: '#63d5cc', hue: '#00a0aa'},
  white: {light: '#4a4f5f', dark: '#dde0ea', hue: '#999999'},
  'bright-black': {light: '#565861', dark: '#a9adb8', hue: '#808080'},
  'bright-red': {light: '#b01818', dark: '#ffb0b8', hue: '#ff5a5a'},
  'bright-green': {light: '#0a6600', dark: '#b8f0a4', hue: '#32b43c'},
  'bright-yellow': {light: '#6b5600', dark: '#fbe49a', hue: '#c8a500'},
  'bright-blue': {light: '#1a4cc8', dark: '#abd0ff', hue: '#5096ff'},
  'bright-magenta': {light: '#9c1687', dark: '#f9b8ee', hue: '#e664dc'},
  'bright-cyan': {light: '#00607f', dark: '#92efe6', hue: '#00b4be'},
  'bright-white': {light: '#14161c', dark: '#ffffff', hue: '#aaaaaa'}
}

/** How much of its hue a terminal's background has, and how much the band of a line. */
export const ansiTint = 0.22
export const lineTint = 0.09

/** What marks a line, by its class: a sign in one of the terminal's colours, and the hue of its band. */
export const severities = {
  info: {sign: 'i', color: 'blue', hue: '#3d9bff'},
  warning: {sign: '!', color: 'yellow', hue: '#ffa000'},
  error: {sign: '\\d7', color: 'red', hue: '#ff4d4d'}
}

/** A hue that lets any background through. */
export function translucent(hue: string, share: number): string {
  return hue + Math.round(share * 255).toString(16)
}
