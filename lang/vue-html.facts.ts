import type {Facts, Scopes} from './facts/types.ts'
import {template} from './facts/vue.ts'

const scopes: Scopes = {...template, 'tag > type-name': 'meta.tag support.class.component'}

export default {
  vscode: {root: 'text.html.vue-html', suffix: 'html', scopes}
} satisfies Facts
