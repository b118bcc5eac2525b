import {typeError} from '../../errors/type-error.ts'
import {brightnessOf} from '../hex.ts'

/** Reads a colour of 3, 4, 6 or 8 digits. Themes write "none" in several ways, and those give nothing. */
export function readColor(value: unknown, field: string): string | undefined {
  if (value === undefined || value === null || value === '' || value === 'inherit' || value === 'default')
    return undefined
  if (typeof value !== 'string' || !/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) {
    throw typeError('#rgb | #rgba | #rrggbb | #rrggbbaa', field, value)
  }
  return (value.length < 7 ? value.replace(/\w/g, '$&$&') : value).toLowerCase()
}

export function isLight(color: string): boolean {
  return brightnessOf(color) > 128
}
