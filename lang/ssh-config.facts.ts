import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '.ssh/config sshconfig sshconfig.snip'
} satisfies Facts
