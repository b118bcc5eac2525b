import type * as Shiki from '@shikijs/core'
import {isSpecialLang, isSpecialTheme} from '@shikijs/primitive'
import {type LanguageInput, ShikiError, type ThemeInput} from '@shikijs/types'
import {createJavaScriptEngine} from '#platform'
import {withOutputs} from './create.ts'
import {createLoadedPrimitive} from './primitive.ts'

/** A pattern that only Oniguruma can run is skipped: that costs some colours, where an error would cost a site's build. */
const createStandIn = () => createJavaScriptEngine({forgiving: true})

/** Makes a `createHighlighter` that knows languages and themes by name. */
export const createBundledHighlighter: typeof Shiki.createBundledHighlighter = ({langs, themes, engine}) => {
  function languageOf(input: unknown, resolveAlias: (name: string) => string): LanguageInput {
    if (typeof input !== 'string') return input as LanguageInput
    const name = resolveAlias(input)
    return isSpecialLang(name) ? [] : bundled<LanguageInput>(langs, 'Language', name)
  }

  const themeOf = (input: unknown) =>
    (typeof input !== 'string' || isSpecialTheme(input) ? input : bundled(themes, 'Theme', input)) as ThemeInput

  return async (options) => {
    const inputs = {
      themes: (options.themes ?? []).map(themeOf),
      langs: (options.langs ?? []).map((input) => languageOf(input, (name) => options.langAlias?.[name] || name))
    }
    const source = options.engine || {load: engine, standIn: createStandIn}
    const core = withOutputs(await createLoadedPrimitive({...options, ...inputs}, source))
    return {
      ...core,
      loadLanguage: (...list) => core.loadLanguage(...list.map((input) => languageOf(input, core.resolveLangAlias))),
      loadTheme: (...list) => core.loadTheme(...list.map(themeOf)),
      getBundledLanguages: () => langs,
      getBundledThemes: () => themes
    }
  }
}

/** Sites match on the words of this error. */
function bundled<Input>(inputs: Record<string, Input>, kind: string, name: string): Input {
  if (inputs[name]) return inputs[name]
  throw new ShikiError(
    `${kind} \`${name}\` is not included in this bundle. You may want to load it from external source.`
  )
}
