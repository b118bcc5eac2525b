import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.jinja', suffix: 'jinja', scopes: {'punctuation delimiter': 'entity.other.jinja.delimiter'}}
} satisfies Facts
