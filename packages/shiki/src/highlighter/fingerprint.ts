import type {LanguageRegistration} from '@shikijs/types'

/** A hash (FNV-1a) of all that decides how a grammar reads a text, which tells Shiki's own from a changed copy. */
export function fingerprintOf(grammar: LanguageRegistration): number {
  // Expressive Code gives an empty repository to each grammar that has none.
  const {scopeName, patterns, repository = {}, injections, injectionSelector, injectTo} = grammar
  const text = JSON.stringify([scopeName, patterns, repository, injections, injectionSelector, injectTo])
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193)
  return hash
}
