import type {Facts, Scopes} from './facts/types.ts'

const blockLabel = 'meta.block variable.other.enummember'

const scopes: Scopes = {
  keyword: 'keyword.control',
  'keyword type': 'meta.block entity.name.type',
  'type variable': blockLabel,
  'string label': blockLabel,
  property: 'meta.block variable.declaration variable.other.readwrite',
  member: 'meta.block variable.other.member',
  primitive: 'storage.type',
  function: 'meta.function-call support.function.builtin',
  boolean: 'constant.language',
  'heredoc-string string': 'string.unquoted.heredoc',
  punctuation: 'meta.block punctuation.section',
  'punctuation accessor': 'keyword.operator.accessor',
  'punctuation assignment': 'variable.declaration keyword.operator.assignment',
  interpolation: 'string.quoted.double meta.interpolation variable.other.readwrite',
  'interpolation > punctuation': 'string.quoted.double meta.interpolation keyword.other.interpolation',
  'interpolation > punctuation accessor': 'string.quoted.double meta.interpolation keyword.operator.accessor',
  'interpolation > member': 'string.quoted.double meta.interpolation variable.other.member'
}

export default {
  vscode: {root: 'source.hcl', suffix: 'hcl', scopes}
} satisfies Facts
