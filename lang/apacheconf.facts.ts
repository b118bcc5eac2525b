import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  tag: 'meta.tag entity.tag',
  variable: 'string.regexp'
}

export default {
  vscode: {root: 'source.apacheconf', suffix: 'apacheconf', scopes},
  highlightJs: ['apache']
} satisfies Facts
