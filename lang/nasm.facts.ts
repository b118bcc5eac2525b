import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.a51',
  highlightJs: ['x86asm'],
  sharedEndings: ['s']
} satisfies Facts
