import {brightnessOf} from '../hex.ts'

/** Reads a colour of 3, 4, 6 or 8 digits. VS Code skips anything else, such as `inherit` or `red`. */
export function readColor(value: unknown): string | undefined {
  if (typeof value !== 'string' || !/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) return undefined
  return (value.length < 7 ? value.replace(/\w/g, '$&$&') : value).toLowerCase()
}

export function isLight(color: string): boolean {
  return brightnessOf(color) > 128
}
