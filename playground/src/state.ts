import type {Variant} from '../../core.ts'
import type {StyledType} from './choices.ts'
import {sample} from './sample.ts'

export const viewNames = ['highlighted', 'unicode', 'html', 'tree'] as const

/** `keep` is the option `keepSpaces` of `toUnicode`. */
export const spaceChoices = ['plain', 'keep'] as const

/** All that the user can change. Each field has the same name in the address. */
export interface State extends Record<StyledType, Variant | 'none'> {
  language: string
  theme: string
  view: (typeof viewNames)[number]
  spaces: (typeof spaceChoices)[number]
  code: string
}

export const defaults: Readonly<State> = {
  language: 'typescript',
  theme: 'auto',
  view: 'highlighted',
  keyword: 'bold sans',
  comment: 'doublestruck',
  string: 'none',
  function: 'none',
  spaces: 'plain',
  code: sample
}

/** A text area grows too slow to type in above this many characters. */
export const maxLength = 1_000_000

export const tooLong = `is longer than the playground’s limit of ${maxLength.toLocaleString('en')} characters`

/** A text area holds line feeds alone. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n')
}
