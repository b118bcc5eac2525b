import {vscode} from './facts/groovy.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode
} satisfies Facts
