import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'text.asciidoc', suffix: 'asciidoc', scopes: {url: 'markup.other.url markup.link'}}
} satisfies Facts
