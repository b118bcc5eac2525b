import type {Facts, Scopes} from './facts/types.ts'
import {template} from './facts/vue.ts'

const scopes: Scopes = {...template, 'tag > type-name': 'meta.tag entity.name.tag'}

export default {
  vscode: {root: 'text.html.vue', suffix: 'html', scopes},
  standIn: 'markup'
} satisfies Facts
