// A resolve hook that does what an override does: every importer of `shiki` gets the one copy that `site` has.
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'

/** Twoslash needs the compiler's API, which TypeScript 7 lacks. This package brings an older one. */
export const olderTypeScript = createRequire(
  createRequire(import.meta.url).resolve('@arethetypeswrong/core/package.json')
).resolve('typescript')

let site: string

export function initialize(folder) {
  site = pathToFileURL(`${folder}/`).href
}

export function resolve(specifier, context, next) {
  if (specifier === 'typescript') return next(pathToFileURL(olderTypeScript).href, context)
  return next(specifier, /^shiki(?:\/|$)/.test(specifier) ? {...context, parentURL: site} : context)
}
