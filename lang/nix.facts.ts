import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  key: 'entity.other.attribute-name.multipart',
  parameter: 'variable.parameter.function',
  url: 'string.unquoted.url',
  interpolation: 'string.quoted.double variable.parameter.name',
  'interpolation > punctuation': 'string.quoted.double punctuation.section.embedded.begin'
}

export default {
  vscode: {root: 'source.nix', suffix: 'nix', text: 'variable.parameter.name', scopes}
} satisfies Facts
