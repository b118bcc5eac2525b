/** Only what both a page and a terminal can show. A colour is `#rrggbb`, or in a `TerminalTheme` also a name. */
export interface TokenStyle {
  color?: string
  bold?: boolean
  italic?: boolean
  underline?: boolean
}

/** A style for less than every token of one type. */
export interface ThemeRule extends TokenStyle {
  /** A token must have all of these. Without any, the rule gives the colour of its languages' plain text. */
  types?: readonly string[]
  /** A type of the token that it must stand directly in. */
  inside?: string
  /** The names, with any aliases, of the only languages in which it holds. */
  languages?: readonly string[]
}

export interface Theme {
  /** Whether the background is light or dark. Scroll bars follow it. */
  scheme: 'light' | 'dark'
  foreground: string
  background: string
  lineNumber: string
  /** The bar beside a marked line, and the outline of a marked word. */
  accent: string
  /** The background of a marked line. */
  markedLine: string
  /** The background of a marked word. */
  markedWord: string
  /** The background of a line that a diff adds. */
  insertedLine: string
  /** The background of a line that a diff removes. */
  deletedLine: string
  /** Styles by token type. Where two of a token's types set the same property, the later entry wins. */
  tokens: Readonly<Record<string, TokenStyle>>
  /** These win over `tokens`. One for some languages wins over one for all, and otherwise the later wins. */
  rules?: readonly ThemeRule[]
}

/**
 * A field that is left out is that of `dark`, or of `light` for that `scheme`. A colour may also name one of the
 * terminal's own 16, such as `red`, `redBright`, `brightRed` or `gray`.
 */
export type TerminalTheme = {[Field in keyof Theme]?: Theme[Field] | undefined}

/** Two themes, between which the system's setting chooses. */
export interface ThemePair {
  light: Theme
  dark: Theme
}
