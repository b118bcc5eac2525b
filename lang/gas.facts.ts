import type {Facts} from './facts/types.ts'

export default {
  vscode: {
    root: 'source.asm.x86_64',
    suffix: 'asm.x86_64',
    scopes: {'variable register': 'constant.language.register'}
  },
  sharedEndings: ['asm']
} satisfies Facts
