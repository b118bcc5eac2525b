// Code that makes a language only when it is first used.
import type {Language} from '../../src/grammar/types.ts'
import {commonLanguages} from '../common-languages.ts'
import {loadModules} from '../generate-metadata.ts'
import {languageNames, outputOf, write} from './files.ts'
import {writeMinified} from './minified.ts'
import {deferring} from './modules.ts'

/** Every language in one file, which serves both Node's main entry and the CommonJS copy. */
export const languagesFile = 'cjs/languages.js'

/** esbuild puts a module that is required, and all that it imports, in functions that run when they are called. */
export const requiring = (name: string): string => `require('./lang/${name}.js').default`

/** An expression for a language, where `made` is what that file exports. */
export const making = (name: string): string => `made.languages['${name}']()`

export async function writeLanguages(): Promise<void> {
  write('cjs/package.json', '{"type": "commonjs"}\n')
  const makers = languageNames.map((name) => `'${name}': () => ${requiring(name)}`)
  await writeMinified(languagesFile, `'use strict'; exports.languages = {${makers}}`, {format: 'cjs'})
}

/** A module that does what the entry `index` or `common` does. `expressionOf` gives the code that makes a language. */
export async function deferredEntry(entry: string, expressionOf: (name: string) => string): Promise<string> {
  const modules = (await loadModules()) as Language[]
  const calls = new Map<Language, string>()
  function add(language: Language, throughUser?: string): void {
    if (calls.has(language)) return
    // A language with no module of its own, such as `xml`, is reached through one that uses it.
    const expression = modules.includes(language) ? expressionOf(language.name) : throughUser
    language.uses?.forEach((used, index) => void add(used, `${expression}.uses[${index}]`))
    calls.set(
      language,
      `registerDeferred(${JSON.stringify([language.name, ...language.aliases])}, () => ${expression})`
    )
  }
  for (const language of modules) if (entry === 'index' || commonLanguages.includes(language.name)) add(language)
  return [
    `import {registerDeferred} from './${outputOf(deferring)}'`,
    "export * from './core.js'",
    "export {default} from './core.js'",
    ...calls.values()
  ].join('\n')
}
