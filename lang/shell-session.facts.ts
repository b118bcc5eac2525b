import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'prompt important': 'punctuation.separator.prompt',
  'prompt punctuation': 'entity.other.prompt-prefix'
}

export default {
  vscode: {root: 'text.shell-session', suffix: 'shell-session', text: 'meta.output', scopes},
  highlightJs: ['shell'],
  traits: ['transcript']
} satisfies Facts
