import {terms} from './facts/rdf.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...terms,
  variable: 'constant.variable',
  'keyword predefined': 'support.function'
}

export default {
  vscode: {root: 'source.sparql', suffix: 'sparql', scopes}
} satisfies Facts
