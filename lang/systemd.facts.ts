import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'key attr-name': 'entity.name.tag',
  'attr-value': '',
  'section selector': 'entity.name.section'
}

export default {
  vscode: {root: 'source.systemd', suffix: 'systemd', scopes}
} satisfies Facts
