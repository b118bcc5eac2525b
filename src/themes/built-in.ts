import type {Theme, ThemePair, TokenStyle} from './types.ts'

type Palette = Record<
  'grey' | 'slate' | 'red' | 'orange' | 'green' | 'teal' | 'blue' | 'violet' | 'pink' | 'sand' | 'steel',
  string
>

/**
 * A hue means the same in both themes and in every language: violet is the language's own words, blue what is called
 * or assigned, teal a type, green text, orange any other value, and red a tag or a sigil. Pink is
 * where the program goes next, and the two quiet hues, sand and steel, are parameters and members.
 */
function tokensOf({grey, slate, red, orange, green, teal, blue, violet, pink, sand, steel}: Palette): Theme['tokens'] {
  const groups: [types: string, style: TokenStyle][] = [
    ['punctuation operator', {color: slate}],
    ['comment', {color: grey, italic: true}],
    ['prolog doctype cdata', {color: grey}],
    ['important', {color: violet, bold: true}],
    ['keyword atrule', {color: violet}],
    ['tag selector variable deleted', {color: red}],
    ['class-name namespace builtin regex', {color: teal}],
    ['function property attr-name', {color: blue}],
    ['string char attr-value inserted', {color: green}],
    ['number boolean constant symbol entity', {color: orange}],
    ['url', {color: blue, underline: true}],
    ['bold', {bold: true}],
    ['italic', {italic: true}],
    // Finer types, where the base type that they carry differs between languages or would hide them.
    ['key', {color: blue}],
    ['null annotation decorator', {color: orange}],
    ['code plain-value', {color: green}],
    ['control-flow module', {color: pink}],
    ['self', {color: red, italic: true}],
    ['parameter', {color: sand}],
    ['member', {color: steel}],
    ['escape placeholder predefined', {color: teal}],
    ['primitive type-name module-name', {color: teal}],
    ['enum-member value-keyword hexcode', {color: orange}],
    ['class-selector id-selector', {color: orange}],
    ['pseudo-class pseudo-element', {color: violet}],
    ['level-error', {color: red}],
    ['level-warning', {color: orange}],
    ['level-info', {color: green}],
    ['docstring', {color: grey, italic: true}]
  ]
  return Object.fromEntries(groups.flatMap(([types, style]) => types.split(' ').map((type) => [type, {...style}])))
}

/** Ink on warm paper. */
export const light: Theme = {
  scheme: 'light',
  foreground: '#272a35',
  background: '#f9f8f4',
  lineNumber: '#666973',
  accent: '#b07a0c',
  markedLine: '#f9eed0',
  markedWord: '#fce9b0',
  insertedLine: '#e4f5e2',
  deletedLine: '#fde9e6',
  tokens: /* @__PURE__ */ tokensOf({
    grey: '#6b665d',
    slate: '#565c6e',
    red: '#b9254b',
    orange: '#a34a00',
    green: '#26701f',
    teal: '#006e78',
    blue: '#1c5bc4',
    violet: '#8036bd',
    pink: '#ab2590',
    sand: '#7a5512',
    steel: '#2f5680'
  })
}

/** The same hues on a blue-black ground. */
export const dark: Theme = {
  scheme: 'dark',
  foreground: '#dde0ea',
  background: '#171a23',
  lineNumber: '#939aad',
  accent: '#dfb05a',
  markedLine: '#272b39',
  markedWord: '#382f1c',
  insertedLine: '#182e23',
  deletedLine: '#381e27',
  tokens: /* @__PURE__ */ tokensOf({
    grey: '#939aad',
    slate: '#aab2c8',
    red: '#ff8fa0',
    orange: '#f6b273',
    green: '#9fd88c',
    teal: '#63d5cc',
    blue: '#84b9ff',
    violet: '#cba2fb',
    pink: '#f59ce0',
    sand: '#ecd6a4',
    steel: '#b4d2f5'
  })
}

/** `light` or `dark`, as the system prefers. */
export const auto: ThemePair = {light, dark}
