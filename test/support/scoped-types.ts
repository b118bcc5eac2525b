/** A theme's look depends on each type that a language's scopes use, so a case must hold it. */
import type {Facts} from '../../lang/facts/types.ts'
import {readCases} from './cases.ts'

/**
 * Makes the check. A language whose scopes take in all of another's, as TSX's do from TypeScript's, reads those
 * tokens by that one's rules, so for those keys a case of either will do.
 */
export function createScopedTypesCheck(facts: Map<string, Facts>, withCases: string[], read = readCases) {
  const keysOf = (name: string) => Object.keys(facts.get(name)?.vscode?.scopes ?? {})
  const namedBy = (name: string) =>
    new Set(read(name).flatMap(({expected}) => [...new Set(expected.paths.flat())].flatMap(({classes}) => classes)))

  return (name: string): string[] => {
    const keys = keysOf(name)
    const isBase = (other: string) => keysOf(other).length > 0 && keysOf(other).every((key) => keys.includes(key))
    const sources = withCases.filter(isBase).map((other) => ({keys: keysOf(other), named: namedBy(other)}))
    const missing = keys.flatMap((key) =>
      key
        .split(/ > | /)
        .filter((type) => !sources.some((source) => source.keys.includes(key) && source.named.has(type)))
    )
    return missing.length > 0 ? [`its scopes use types that no case names: ${[...new Set(missing)].join(' ')}`] : []
  }
}
