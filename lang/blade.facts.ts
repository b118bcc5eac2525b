import {php} from './facts/php.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...php,
  keyword: 'keyword',
  'keyword call': 'entity.name.function',
  'delimiter punctuation': 'support.function.construct.begin'
}

export default {
  vscode: {root: 'text.html.php.blade', suffix: 'php', scopes},
  rareFiles: '*.blade'
} satisfies Facts
