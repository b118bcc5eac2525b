import type {Facts} from './facts/types.ts'

export default {
  vscode: {
    root: 'source.nushell',
    suffix: 'nushell',
    text: 'string.bare',
    scopes: {'interpolation > punctuation': 'string.interpolated.double punctuation.section.embedded.begin'}
  }
} satisfies Facts
