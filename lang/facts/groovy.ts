import type {Facts} from './types.ts'

export const vscode: Facts['vscode'] = {
  root: 'source.groovy',
  suffix: 'groovy',
  scopes: {
    predefined: 'support.function.print',
    'class-name': 'storage.type',
    interpolation: 'string.quoted.double source.groovy.embedded',
    'interpolation > punctuation': 'source.groovy.embedded punctuation.section.embedded'
  }
}
