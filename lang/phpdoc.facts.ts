import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  keyword: 'keyword.other.phpdoc',
  'class-name': 'meta.other.type.phpdoc support.class',
  'class-name > keyword': 'meta.other.type.phpdoc keyword.other.type',
  'parameter variable': ''
}

export default {
  vscode: {root: 'source.php comment.block.documentation.phpdoc.php', suffix: 'php', scopes},
  traits: ['keepsColor']
} satisfies Facts
