import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  keyword: 'keyword.operator.field-name',
  'keyword control-flow': 'keyword.control.host',
  'class-name': 'constant.other.pattern'
}

export default {
  vscode: {root: 'source.ssh-config', suffix: 'ssh-config', scopes},
  rareFiles: '.ssh/config sshconfig sshconfig.snip'
} satisfies Facts
