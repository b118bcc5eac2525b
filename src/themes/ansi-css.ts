import {ansiPalette, ansiTint, translucent} from './fixed-colors.ts'
import {atRule, classSelector, rule} from './syntax.ts'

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
    rule(select('underline'), {'text-decoration': 'underline'}),
    rule(select('strike'), {'text-decoration': 'line-through'}),
    rule(select('underline', 'strike'), {'text-decoration': 'underline line-through'}),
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
    )
  ].join('')
}
