import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  builtin: 'support.type.primitive',
  function: 'support.function.functional',
  'function attribute': 'entity.name.function.attribute'
}

export default {
  vscode: {root: 'source.prisma', suffix: 'prisma', text: 'variable.other.assignment', scopes}
} satisfies Facts
