import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  argument: 'variable.parameter.function-call',
  builtin: 'support.variable',
  'keyword word-operator': 'keyword.operator.logical',
  string: 'string.quoted.single'
}

export default {
  vscode: {root: 'source.meson', suffix: 'meson', scopes}
} satisfies Facts
