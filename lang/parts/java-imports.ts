import {type Context, type RuleOptions, type Rules, token, word} from '../../src/grammar/index.ts'
import {member} from './context.ts'
import {constantShape, lowerCased, path, segment, upperCased} from './java-family.ts'

/** After the name of a type or a member. */
const afterType: Context = Symbol()

const typeOrMember = {after: [path, member], sets: afterType}

const parts = [
  [/[a-z]\w*/, lowerCased].map((shape) => word('namespace module-name', {after: path, shape, sets: segment})),
  word('constant module-name', {...typeOrMember, shape: constantShape}),
  word('class-name module-name', {...typeOrMember, shape: upperCased}),
  word('module-name', typeOrMember),
  token('punctuation module-name', '.', {after: segment, sets: path}),
  token('punctuation module-name', '.', {after: afterType, sets: member}),
  token(null, /(?=\S)/, {leave: true})
]

/**
 * The options of `import` and `package`, whose path has packages, then types, then perhaps a member. It is read in a
 * state of its own, so that no other name has to try its rules.
 */
export function importPath(extras: Rules, line?: boolean): RuleOptions {
  return {sets: path, enter: {line, rules: [extras, parts]}}
}
