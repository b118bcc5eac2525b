import {php} from './facts/php.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.php', suffix: 'php', scopes: php},
  rareFiles: '*.aw *.ctp *.phpt .php_cs .php_cs.dist phakefile',
  highlightJs: ['php-template']
} satisfies Facts
