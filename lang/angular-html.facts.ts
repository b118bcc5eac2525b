import {tags} from './facts/markup.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'text.html.derivative.ng', suffix: 'html', scopes: {...tags, keyword: 'keyword.control'}}
} satisfies Facts
