import {unlessTooLong} from '../../block/too-long.ts'
import {typeError} from '../../errors/type-error.ts'
import {checkOptionNames} from '../../errors/unknown-option.ts'
import {rows} from '../../generated/loaders.ts'
import {isKnown, withLanguages} from '../../highlighter/lazy/whole.ts'
import {checkLength} from '../../highlighter/pipeline.ts'
import {listLanguages, pipeline, registered} from '../../highlighter/shared.ts'
import {auto} from '../../themes/built-in.ts'
import {checkObject} from '../../themes/check.ts'
import {type Palette, paletteOf, startOf} from '../../themes/palette.ts'
import {createLoader} from './loader.ts'
import {createBlockReader} from './recent-blocks.ts'
import type {CodePlugin, CodePluginOptions, HighlightResult, ThemeLabel} from './types.ts'
import {frameOf, tokenOf} from './view.ts'

/**
 * Makes a highlighter for Streamdown's code blocks. Make it once, outside any component.
 *
 * @example <Streamdown plugins={{code}}>{answer}</Streamdown> // with `const code = createCodePlugin()`
 */
export function createCodePlugin(options: CodePluginOptions = {}): CodePlugin {
  const palette = readTheme(options)
  const [light, dark = light] = palette.themes
  const frame = frameOf({light, dark})
  const read = createBlockReader(palette)
  const loadMissing = createLoader()
  const labels: [ThemeLabel, ThemeLabel] = [
    {name: 'hastlight-light', type: light.scheme},
    {name: 'hastlight-dark', type: dark.scheme}
  ]

  function attempt(code: string, name: string, miss: (name: string) => void): HighlightResult {
    const isRegistered = registered(name)
    if (!isRegistered) miss(name)
    const lines = unlessTooLong(
      () => {},
      () => {
        checkLength(code, pipeline)
        return read(code, isRegistered ? name : 'plain')
      }
    )
    for (const guest of lines?.missing ?? []) miss(guest)
    return {tokens: lines?.tokens ?? [[tokenOf(code, 0, startOf(palette, 'plain'))]], ...frame}
  }

  return {
    name: 'shiki',
    type: 'code-highlighter',
    highlight({code, language}, callback) {
      if (typeof code !== 'string') throw typeError('string', 'code', code)
      const result = withLanguages((miss) => attempt(code, keyOf(language), miss), loadMissing)
      if (!(result instanceof Promise)) return result
      result.then(callback)
      return null
    },
    supportsLanguage: (language) => isKnown(keyOf(language)),
    getSupportedLanguages: () => [...new Set([...listLanguages(), ...rows.flatMap(([names]) => names.split(' '))])],
    getThemes: () => labels
  }
}

function readTheme(options: CodePluginOptions): Palette {
  checkOptionNames(checkObject(options, 'options'), new Set(['theme']))
  const {theme = auto} = options
  return paletteOf(theme)
}

function keyOf(language: string): string {
  if (typeof language !== 'string') throw typeError('string', 'language', language)
  return language.trim().toLowerCase()
}
