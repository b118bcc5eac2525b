// How each place looks in some of Shiki's themes. Each look is worked out once, by the matcher that Shiki uses.
import type {ThemeRegistrationResolved} from '@shikijs/types'
import {EncodedTokenMetadata, type IRawTheme, Theme} from '@shikijs/vscode-textmate'
import type {Kind} from '../../../../src/render/tokens/kinds.ts'
import {once, type Within} from '../../../../src/render/tokens/runs.ts'
import {blankAt, type Place, placeWithin, scopesAt, startOf} from './places.ts'

export interface Look<Style> {
  readonly place: Place
  /** Neighbours that have the very same style are one token. */
  readonly style: Style
  /** The style of blanks at its ends. */
  readonly blank: Style
  readonly inner: Map<Kind, Look<Style>>
}

export interface Palette<Style> {
  start(language: string): Look<Style>
  within: Within<Look<Style>>
}

export function createPalette<Style>(styleAt: (place: Place) => Style): Palette<Style> {
  const starts = new Map<string, Look<Style>>()
  function lookAt(place: Place): Look<Style> {
    const style = styleAt(place)
    const blankPlace = blankAt(place)
    return {place, style, blank: blankPlace ? styleAt(blankPlace) : style, inner: new Map()}
  }
  return {
    start(language) {
      if (!starts.has(language)) starts.set(language, lookAt(startOf(language)))
      return starts.get(language) as Look<Style>
    },
    within: once((outer, {types}) => lookAt(placeWithin(outer.place, types ?? [])))
  }
}

const matchers = new WeakMap<ThemeRegistrationResolved, Theme>()

export function matcherOf(theme: ThemeRegistrationResolved): Theme {
  if (!matchers.has(theme)) matchers.set(theme, Theme.createFromRawTheme(theme as IRawTheme))
  return matchers.get(theme) as Theme
}

/** TextMate's standard types of token, by their numbers. */
const standardTypes = ['other', 'comment', 'string']

/** What vscode-textmate has for a setting that is left as it is. */
const KEEP_TYPE = 8

/** A place's colours, font style and standard type, packed into a number as `tokenizeLine2` gives them. */
export function metadataAt(place: Place, matcher: Theme): number {
  const kinds = scopesAt(place).map((scope) => standardTypes.indexOf(scope.split('.', 1)[0]))
  const type = place.comment ? standardTypes.indexOf('comment') : Math.max(0, ...kinds)
  let metadata = EncodedTokenMetadata.set(0, 1, type, null, 0, 0, 0)
  let path: Parameters<Theme['match']>[0] = null
  for (const scopeName of [undefined, ...place.stack]) {
    if (scopeName) path = {parent: path, scopeName} as NonNullable<typeof path>
    const style = matcher.match(path)
    if (style)
      metadata = EncodedTokenMetadata.set(
        metadata,
        0,
        KEEP_TYPE,
        null,
        style.fontStyle,
        style.foregroundId,
        style.backgroundId
      )
  }
  return metadata
}
