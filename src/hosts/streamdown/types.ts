// What Streamdown asks of `plugins.code`, spelled out so that our declarations need none of its own.
import type {BlockOptions} from '../../block/options.ts'
import type {Theme, ThemePair} from '../../themes/types.ts'

export interface CodePluginOptions extends Pick<BlockOptions, 'aliases' | 'defaultLanguage' | 'guess'> {
  /** One theme, or a pair between which the page's dark mode chooses. The default is `auto`: our light and dark. */
  theme?: Theme | ThemePair | undefined
}

export interface HighlightToken {
  content: string
  /** Where it starts in the whole text. */
  offset: number
  /** Its colour in the light theme. */
  color: string
  /** A style for React: `color`, the dark colour as `--shiki-dark`, and any of bold, italic and underline. */
  htmlStyle: Readonly<Record<string, string>>
}

/** Results share their lines and styles: do not mutate them. */
export interface HighlightResult {
  /** A list for each line, and one more after a final line ending. */
  tokens: HighlightToken[][]
  fg: string
  bg: string
  /** The dark theme's counterparts of `fg` and `bg`, as declarations. */
  rootStyle: string
}

export interface HighlightRequest {
  code: string
  /** The fence's first word, such as `js`, `js{1,2}` or `src/app.ts`. It is empty for none. */
  language: string
  /** Whether the fence is still open. Streamdown tells that only with `isAnimating`. */
  isIncomplete?: boolean | undefined
  /** Not used: these are Shiki's. */
  themes?: unknown
}

export interface ThemeLabel {
  name: string
  type: 'light' | 'dark'
}

export interface CodePlugin {
  /** Streamdown takes no other name. */
  name: 'shiki'
  type: 'code-highlighter'
  /** Gives `null` while a language loads, and then calls back. It also calls back if a guess changes in a pause. */
  highlight(request: HighlightRequest, callback?: (result: HighlightResult) => void): HighlightResult | null
  /** Whether `highlight` knows the language of a fence with this first word. */
  supportsLanguage(language: string): boolean
  /** Every name and alias that is built in or registered. */
  getSupportedLanguages(): string[]
  /** Stand-ins for Shiki's themes, which Streamdown only hands back. */
  getThemes(): [ThemeLabel, ThemeLabel]
}
