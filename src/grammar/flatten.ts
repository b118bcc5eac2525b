import type {Rule, Rules} from './types.ts'

/** The rules in the order in which they are tried. */
export function flatten(rules: Rules, list: Rule[] = []): Rule[] {
  if (typeof rules === 'function') flatten(rules(), list)
  else if (Array.isArray(rules)) for (let index = 0; index < rules.length; index++) flatten(rules[index], list)
  else if (rules) list.push(rules as Rule)
  return list
}
