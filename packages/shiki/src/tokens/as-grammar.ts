// Our lexer in the shape of a TextMate grammar. Shiki's own functions run on it for the rarer options, such as
// `includeExplanation` and `grammarState`, which so need no code of ours.
import {splitLines} from '@shikijs/primitive'
import type {Grammar, ShikiPrimitive, ThemeRegistrationResolved, TokenizeWithThemeOptions} from '@shikijs/types'
import {INITIAL, type StateStack} from '@shikijs/vscode-textmate'
import {internalsOf} from '../highlighter/primitive.ts'
import type {Route} from '../highlighter/routes.ts'
import {readLines} from './lines.ts'
import {createPalette, matcherOf, metadataAt, type Palette} from './palette.ts'
import {scopesAt} from './places.ts'
import {LexerStack} from './stack.ts'

/** The primitive on which a function of Shiki's reads this code. */
export function primitiveFor(
  primitive: ShikiPrimitive,
  code: string,
  options: TokenizeWithThemeOptions = {}
): ShikiPrimitive {
  const internals = internalsOf(primitive)
  if (!internals) return primitive
  const {onTextMate, routeOf} = internals
  let theme: ThemeRegistrationResolved

  /** A state goes on where it was made, even if its language has since moved to the other engine. */
  function routeFor(lang: string): Route | undefined {
    const stack =
      (options.grammarState as {getInternalStack?(): StateStack} | undefined)?.getInternalStack?.() ?? INITIAL
    if (stack === INITIAL) return routeOf(lang)
    const isOwn = stack instanceof LexerStack && stack.route.name === lang
    return isOwn ? stack.route : undefined
  }

  return {
    ...onTextMate,
    setTheme(name) {
      const result = onTextMate.setTheme(name)
      theme = result.theme
      return result
    },
    getLanguage(lang) {
      // VitePress 1 replaces the primitive's method with one that first loads the language.
      const route = routeFor(primitive.getLanguage(lang).name)
      if (!route) return onTextMate.getLanguage(lang)
      const context = options.grammarState ? undefined : options.grammarContextCode
      return grammarOf(route, context === undefined || context === null ? code : `${context}\n${code}`, () => theme)
    }
  }
}

const scopePalette = /* @__PURE__ */ createPalette(scopesAt)
const metadataPalettes = new WeakMap<ThemeRegistrationResolved, Palette<number>>()

function metadataPaletteOf(theme: ThemeRegistrationResolved): Palette<number> {
  if (!metadataPalettes.has(theme))
    metadataPalettes.set(
      theme,
      createPalette((place) => metadataAt(place, matcherOf(theme)))
    )
  return metadataPalettes.get(theme) as Palette<number>
}

const pieceOf = <Style>(content: string, start: number, style: Style) => ({start, end: start + content.length, style})

function grammarOf(route: Route, text: string, currentTheme: () => ThemeRegistrationResolved): Grammar {
  const lines = splitLines(text)
  /** For each stack that was made here, how many of the lines it has read. */
  const linesRead = new Map<StateStack, number>()

  function read<Style>(line: string, stack: StateStack, palette: Palette<Style>) {
    const readAfter = (before: StateStack, text: string) =>
      readLines(route, before instanceof LexerStack ? before.state : undefined, text, palette, pieceOf)
    let before = stack
    let index = linesRead.get(stack) ?? 0
    // Shiki gives a grammar no empty line, but ours end paragraphs and the like there.
    for (; index < lines.length && lines[index][0] !== line; index++) {
      if (lines[index][0] === '') before = readAfter(before, '').stack
    }
    const result = readAfter(before, line)
    linesRead.set(result.stack, index + 1)
    return {pieces: result.lines[0], ruleStack: result.stack}
  }

  const grammar = {
    name: route.name,
    // With one of these, Shiki reads the text once for each theme, and needs no more of a grammar's private fields.
    _tokenTypeMatchers: [{}],
    tokenizeLine(line: string, stack: StateStack) {
      const {pieces, ruleStack} = read(line, stack, scopePalette)
      const tokens = pieces.map(({start, end, style}) => ({
        startIndex: start,
        endIndex: end,
        scopes: [route.scopeName, ...style.slice(1)]
      }))
      return {tokens, ruleStack, stoppedEarly: false}
    },
    tokenizeLine2(line: string, stack: StateStack) {
      const {pieces, ruleStack} = read(line, stack, metadataPaletteOf(currentTheme()))
      return {
        tokens: Uint32Array.from(pieces.flatMap(({start, style}) => [start, style])),
        ruleStack,
        stoppedEarly: false
      }
    }
  }
  return grammar
}
