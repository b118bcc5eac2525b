import {ansiPalette, ansiTint, translucent} from './fixed-colors.ts'
import {atRule, classSelector, rule} from './syntax.ts'

/** The lines that text can have, by their classes. */
export const ansiLines: Record<string, string> = {underline: 'underline', strike: 'line-through', overline: 'overline'}

/** Concealed text keeps its room and its background. */
export const concealed = {color: 'transparent', 'forced-color-adjust': 'none'}

/** Where no theme of ours sets it, the hue is mixed with the text's colour, so that it suits any background. */
export function ansiColor(name: string): string {
  return `var(--hastlight-ansi-${name}, color-mix(in srgb, ${ansiPalette[name].hue} 60%, currentColor))`
}

/** The rules for a terminal's output. */
export function ansiCss(prefix: string): string {
  const select = (...names: string[]) => classSelector(prefix)('ansi', ...names.map((name) => `ansi-${name}`))
  const names = Object.keys(ansiPalette)
  return [
    rule(select('bold'), {'font-weight': 'bold'}),
    rule(select('dim'), {color: ansiColor('bright-black'), filter: 'saturate(0.5)'}),
    rule(select('italic'), {'font-style': 'italic'}),
    ...subsetsOf(Object.keys(ansiLines))
      .slice(1)
      .map((lines) => rule(select(...lines), {'text-decoration-line': lines.map((name) => ansiLines[name]).join(' ')})),
    rule(select('double'), {'text-decoration-style': 'double'}),
    ...names.map((name) => rule(select(name), {color: ansiColor(name)})),
    ...names.map((name) => rule(select(`on-${name}`), {background: translucent(ansiPalette[name].hue, ansiTint)})),
    rule(select('inverse'), {
      color: 'var(--hastlight-background, Canvas)',
      background: 'var(--hastlight-foreground, CanvasText)'
    }),
    atRule(
      '@media (forced-colors: active)',
      rule(`${select('inverse')},\n${select()}[class*="ansi-on-"]`, {
        color: 'CanvasText',
        background: 'Canvas',
        outline: '1px solid',
        'outline-offset': '-1px'
      })
    ),
    rule(select('conceal'), concealed)
  ].join('')
}

function subsetsOf(names: string[]): string[][] {
  const sets: string[][] = [[]]
  for (const name of names) sets.push(...sets.map((set) => [...set, name]))
  return sets
}
