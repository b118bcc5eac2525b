import {readingOf} from '../../block/content.ts'
import {settingsOf} from '../../block/options.ts'
import type {Plan} from '../../block/plan.ts'
import {unlessTooLong} from '../../block/too-long.ts'
import {typeError} from '../../errors/type-error.ts'
import {checkOptionNames} from '../../errors/unknown-option.ts'
import {rows} from '../../generated/loaders.ts'
import {isKnown, wantedFor, withLanguages} from '../../highlighter/lazy/whole.ts'
import {checkLength} from '../../highlighter/pipeline.ts'
import {listLanguages, pipeline} from '../../highlighter/shared.ts'
import {auto} from '../../themes/built-in.ts'
import {checkObject} from '../../themes/check.ts'
import {paletteOf, startOf} from '../../themes/palette.ts'
import {createPlanner, planOf} from './language.ts'
import {createLoader} from './loader.ts'
import {createBlockReader} from './recent-blocks.ts'
import type {CodePlugin, CodePluginOptions, HighlightRequest, HighlightResult, ThemeLabel} from './types.ts'
import {frameOf, terminalLines, tokenOf} from './view.ts'

const ignore = () => {}

/**
 * Makes a highlighter for Streamdown's code blocks. Make it once, outside any component.
 *
 * @example <Streamdown plugins={{code}}>{answer}</Streamdown> // with `const code = createCodePlugin()`
 */
export function createCodePlugin(options: CodePluginOptions = {}): CodePlugin {
  checkOptionNames(checkObject(options, 'options'), new Set(['aliases', 'defaultLanguage', 'guess', 'theme']))
  const {theme = auto, ...others} = options
  const settings = settingsOf(others)
  const planRequest = createPlanner(settings)
  const palette = paletteOf(theme)
  const [light, dark = light] = palette.themes
  const frame = frameOf({light, dark})
  const read = createBlockReader(palette)
  const loadMissing = createLoader()
  const labels: [ThemeLabel, ThemeLabel] = [
    {name: 'hastlight-light', type: light.scheme},
    {name: 'hastlight-dark', type: dark.scheme}
  ]

  function attempt(code: string, {language: written}: Plan, miss: (name: string) => void): HighlightResult {
    // Until a fence has code, its name may still be arriving.
    if (/\S/.test(code)) miss(wantedFor(settings.resolve(written)))
    const {language = 'plain', isTerminal} = readingOf(written, settings, ignore)
    const tokens = unlessTooLong(ignore, () => {
      checkLength(code, pipeline)
      if (isTerminal) return terminalLines(code, palette)
      const lines = read(code, language)
      for (const guest of lines.missing) miss(guest)
      return lines.tokens
    })
    return {tokens: tokens ?? [[tokenOf(code, 0, startOf(palette, 'plain'))]], ...frame}
  }

  function highlight(request: HighlightRequest, callback?: (result: HighlightResult) => void): HighlightResult | null {
    const {code} = request
    if (typeof code !== 'string') throw typeError('string', 'code', code)
    const plan = planRequest(request, () => {
      const settled = highlight(request, callback)
      if (settled) callback?.(settled)
    })
    const result = withLanguages((miss) => attempt(code, plan, miss), loadMissing)
    if (!(result instanceof Promise)) return result
    result.then(callback)
    return null
  }

  function supportsLanguage(info: string): boolean {
    const name = settings.resolve(planOf('', info, {...settings, guess: undefined}).language)
    return name ? name === 'ansi' || isKnown(wantedFor(name)) : Boolean(settings.guess)
  }

  return {
    name: 'shiki',
    type: 'code-highlighter',
    highlight,
    supportsLanguage,
    getSupportedLanguages: () => [
      ...new Set([...listLanguages(), ...rows.flatMap(([names]) => names.split(' ')), 'ansi'])
    ],
    getThemes: () => labels
  }
}
