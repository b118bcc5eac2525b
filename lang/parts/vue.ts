import {interpolation} from '../../src/grammar/index.ts'
import {component, verbatim} from './component.ts'
import {codeAttribute} from './html.ts'
import {attributes} from './tags.ts'

// Expressions are read as TypeScript, since the script that would tell may come after the template, or not at all.
const directives = [codeAttribute(/(?:v-|[#.:@])[^\s/=>]*/, 'typescript'), codeAttribute(/style/, 'css'), attributes]

/** Vue ends it at the first `}}`, even in a string. */
const mustache = interpolation('{{', '}}', [], {embed: 'typescript'})

const pre = verbatim('v-pre', attributes)

export const vueRules = [pre.element, component(directives, mustache, pre.attribute)]
