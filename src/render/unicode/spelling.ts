import {baseTypes, fineTypes} from '../../grammar/vocabulary.ts'

/** Types of Prism's own grammars that look like slips. A caller's styles may name them for another tree. */
const prismTypes =
  'arguments attributes brackets car combinators generics hvariable keys marco options quoted regexp tlist'

/**
 * Throws for a name that is one slip away from a token type of ours. Any other may be a type of another grammar, as is
 * one for which `isInUse` holds.
 */
export function checkSpelling(name: string, isInUse?: (name: string) => boolean): void {
  const lists: (readonly string[])[] = [baseTypes, fineTypes]
  if (lists.some((types) => types.includes(name)) || prismTypes.split(' ').includes(name)) return
  const likely = lists.flat().find((type) => isSlipOf(name.toLowerCase(), type))
  if (likely && !isInUse?.(name)) throw new Error(`Unknown token type \`${name}\`: did you mean \`${likely}\`?`)
}

/** Whether a letter was added, dropped, changed, or swapped with the next. */
function isSlipOf(given: string, type: string): boolean {
  let same = 0
  while (same < type.length && given[same] === type[same]) same++
  const rest = given.slice(same)
  const wanted = type.slice(same)
  // With a letter changed, a short word is often another word: `role` is no slip of `rule`.
  const isChanged = type.length > 5 && rest.slice(1) === wanted.slice(1)
  const isSwapped = rest === wanted[1] + wanted[0] + wanted.slice(2)
  return rest.slice(1) === wanted || rest === wanted.slice(1) || isChanged || isSwapped
}
