import {findLanguage, styledTypes, variants} from './choices.ts'
import {defaults, maxLength, type State, spaceChoices, tooLong, viewNames, withLineFeeds} from './state.ts'
import {hasTheme, linkedTheme} from './themes.ts'

/** Every browser keeps an address this long. */
const maxFragmentLength = 60_000

/** Reads a state from an address's fragment. What cannot be used is named in `problems`, and takes its default. */
export function readFragment(fragment: string): {state: State; problems: string[]} {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''))
  const problems: string[] = []

  function read<Value>(key: string, find: (given: string) => Value | undefined): Value | undefined {
    const given = fields.get(key)
    if (given === null) return undefined
    const value = find(given)
    if (value === undefined) problems.push(`The link’s ${key}, “${shorten(given)}”, is unknown.`)
    return value
  }

  const state: State = {
    ...defaults,
    language: read('language', findLanguage) ?? (fields.has('language') ? 'plain' : defaults.language),
    theme: read('theme', (name) => (hasTheme(name) ? name : undefined)) ?? defaults.theme,
    view: read('view', oneOf(viewNames)) ?? defaults.view,
    spaces: read('spaces', oneOf(spaceChoices)) ?? defaults.spaces,
    code: withLineFeeds(fields.get('code') ?? defaults.code)
  }
  for (const type of styledTypes) state[type] = read(type, oneOf(['none', ...variants] as const)) ?? defaults[type]
  if (state.code.length > maxLength) {
    problems.push(`The link’s code ${tooLong}.`)
    state.code = ''
  }
  return {state, problems}
}

/** Writes every field, so that a link means the same after a default changes. Code that does not fit is left out. */
export function writeFragment({code, ...settings}: State): {fragment: string; holdsCode: boolean} {
  const theme = linkedTheme(settings.theme)
  const fragmentWith = (text: string): string => `#${new URLSearchParams({...settings, theme, code: text})}`
  const whole = fragmentWith(code.slice(0, maxFragmentLength))
  const holdsCode = whole.length <= maxFragmentLength
  return {fragment: holdsCode ? whole : fragmentWith(''), holdsCode}
}

function oneOf<Value extends string>(values: readonly Value[]): (given: string) => Value | undefined {
  return (given) => values.find((value) => value === given)
}

function shorten(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text
}
