import {tags} from './facts/markup.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {...tags, 'tag > type-name': 'meta.tag support.class.component'}

export default {
  vscode: {root: 'text.html.vue-html', suffix: 'html', scopes}
} satisfies Facts
