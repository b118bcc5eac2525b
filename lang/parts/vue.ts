import {type Context, interpolation, token} from '../../src/grammar/index.ts'
import {component, verbatim} from './component.ts'
import {codeAttribute, entityInCode} from './html.ts'
import {attributes, attributeValue} from './tags.ts'

/** After a directive's name, where a value is an expression. */
const directive: Context = Symbol()
const asName = {within: 'attr-name', sets: directive} as const

// Expressions are read as TypeScript, since the script that would tell may come after the template, or not at all.
const directives = [
  attributeValue({embed: 'typescript', rules: entityInCode}, directive, 'punctuation quote'),
  token(['prefix', null], /([#.:@])([^\s/=>]*)/, asName),
  token([null, 'separator', null], /(v-[-\w]+)(:)([^\s/=>]*)/, asName),
  token('attr-name', /v-[^\s/=>]*/, {sets: directive}),
  codeAttribute(/style/, 'css'),
  attributes
]

/** Vue ends it at the first `}}`, even in a string. */
const mustache = interpolation('{{', '}}', [], {embed: 'typescript'})

const pre = verbatim('v-pre', attributes)

export const vueRules = [pre.element, component(directives, mustache, pre.attribute)]
