import {tags} from './facts/markup.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {...tags, 'tag > type-name': 'meta.tag entity.name.tag'}

export default {
  vscode: {root: 'text.html.vue', suffix: 'html', scopes},
  standIn: 'markup'
} satisfies Facts
