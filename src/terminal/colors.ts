import type {ColorDepth} from '../render/ansi/colors.ts'
import type {Theme, ThemePair} from '../themes/types.ts'

const forcedDepths: Record<string, ColorDepth> = {0: 1, false: 1, 1: 4, 2: 8, 3: 24}

/** A pipe gets colour too, since it most often leads to a pager. */
export function colorDepthOf(env: NodeJS.ProcessEnv, isTerminal: boolean): ColorDepth {
  const {NO_COLOR, FORCE_COLOR = '', COLORTERM = '', TERM = ''} = env
  if (Object.hasOwn(forcedDepths, FORCE_COLOR)) return forcedDepths[FORCE_COLOR]
  if (!FORCE_COLOR && (NO_COLOR || (TERM === 'dumb' && isTerminal))) return 1
  if (/^(?:truecolor|24bit)$/i.test(COLORTERM) || /direct|truecolor/.test(TERM) || env.WT_SESSION) return 24
  return TERM.includes('256') ? 8 : 4
}

/** `auto` is colour for a terminal only, unless `FORCE_COLOR` asks for it. `always` overrules the environment. */
export const colorChoices = {
  auto: (env, isTerminal) => (isTerminal || env.FORCE_COLOR ? colorDepthOf(env, isTerminal) : 1),
  always({NO_COLOR, FORCE_COLOR = '', ...env}) {
    return colorDepthOf(forcedDepths[FORCE_COLOR] > 1 ? {FORCE_COLOR} : env, false)
  },
  never: () => 1
} satisfies Record<string, typeof colorDepthOf>

/** Of a pair, the theme for the background that `COLORFGBG` names by its number among the 16 colours, or else dark. */
export function terminalTheme(theme: Theme | ThemePair, env: NodeJS.ProcessEnv): Theme {
  if (!('light' in theme)) return theme
  return /;(?:7|9|1[0-5])$/.test(env.COLORFGBG ?? '') ? theme.light : theme.dark
}
