// The TextMate scopes at each place in a text, by what each language's facts say of its tokens.

import {languageScopes} from '../../../../src/generated/scopes.ts'
import {keepingColor} from '../../../../src/generated/traits.ts'
import {memoize} from '../../../../src/render/memo.ts'
import {embeddedIn} from '../../../../src/render/tokens/kinds.ts'
import {
  generalFirst,
  layered,
  type Scopes,
  selectorOf,
  stackOf,
  usualScopes
} from '../../../../src/themes/vscode/scopes.ts'

export interface Place {
  readonly language: LanguageTable
  /** The types of the innermost token. */
  readonly types: readonly string[]
  /** The scopes that a theme styles, the outermost first. */
  readonly stack: readonly string[]
  /** The scope of the comment that it is in, at any depth. */
  readonly comment: string | undefined
}

type Selector = ReturnType<typeof selectorOf> & {key: string}

interface LanguageTable {
  readonly root: readonly string[]
  readonly suffix: string
  /** The stack of text that is in no token. */
  readonly plain: readonly string[]
  /** The first that fits a token holds. */
  readonly rows: readonly Selector[]
  readonly scopes: Scopes
}

const selectors = new Map<string, Selector>()
const tables = new Map<string, LanguageTable>()

function tableOf(name: string): LanguageTable {
  if (!tables.has(name)) {
    const own = languageScopes.find(({names}) => ` ${names} `.includes(` ${name} `))
    const {root = `source.${name}`, suffix = '', text = ''} = own ?? {}
    const scopes = {...usualScopes, ...own?.scopes}
    const rows = generalFirst(scopes).map(
      ([key]) => selectors.get(key) ?? memoize(selectors, key, {key, ...selectorOf(key)})
    )
    tables.set(name, {
      root: root.split(' '),
      suffix,
      plain: [...root.split(' '), ...stackOf(text, suffix)],
      scopes,
      rows: rows.reverse()
    })
  }
  return tables.get(name) as LanguageTable
}

/** The place of a language's text that is in no token. */
export function startOf(name: string): Place {
  const language = tableOf(name)
  return {language, types: [], stack: language.plain, comment: undefined}
}

/** The place inside a token. One that has no scopes of its own goes on with those around it. */
export function placeWithin(outer: Place, types: readonly string[]): Place {
  const embedded = embeddedIn(types)
  if (embedded !== undefined) {
    const language = tableOf(embedded)
    return {...outer, language, types, stack: keepingColor.includes(embedded) ? outer.stack : language.plain}
  }
  const {language} = outer
  const row = language.rows.find(
    (each) => each.types.every((type) => types.includes(type)) && (!each.inside || outer.types.includes(each.inside))
  )
  const around = types.includes('interpolation') ? language.plain : outer.stack
  const stack = row
    ? [...(layered.includes(row.key) ? around : language.root), ...stackOf(language.scopes[row.key], language.suffix)]
    : around
  return {language, types, stack, comment: outer.comment ?? stack.find(isComment)}
}

/** The blanks around an unquoted value have no scope, nor those around names in no token. Other places give nothing. */
export function blankAt(place: Place): Place | undefined {
  const {plain, root} = place.language
  const isBare = place.types.includes('plain-value') || (place.stack === plain && plain.length > root.length)
  return isBare ? {...place, stack: root} : undefined
}

const isComment = (scope: string) => /^comment\b/.test(scope)

/** The scopes that `includeExplanation` shows. Transformers look for a comment's among them. */
export function scopesAt({stack, comment}: Place): readonly string[] {
  return comment && !stack.some(isComment) ? stack.toSpliced(1, 0, comment) : stack
}
