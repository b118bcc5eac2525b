import type {Grammar, Language} from '../grammar/types.ts'
import {packedLanguage, type Stage} from './unpack.ts'

/** A language such as `diff`, whose program has the name of the language that it is combined with in its first hole. */
export function combiningLanguage(names: Grammar, packed: string, stages: Stage[]): Language {
  const combined = new Map<string, Language>()

  function combine(other: string): Language {
    if (!combined.has(other))
      combined.set(other, packedLanguage({name: `${names.name}-${other}`}, packed, stages, [other]))
    return combined.get(other) as Language
  }

  return packedLanguage({...names, combine}, packed, stages, [''])
}
