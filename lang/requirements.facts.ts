import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*-requirements.in requirements.lock requirements.pip'
} satisfies Facts
