import {tags} from './facts/markup.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'text.html.basic', suffix: 'html', scopes: tags},
  rareFiles: '*.hta *.html.hl *.xht',
  standIn: 'xml',
  highlightJs: ['xml']
} satisfies Facts
