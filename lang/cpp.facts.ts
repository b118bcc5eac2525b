import {cpp} from './facts/c.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.cpp', suffix: 'cpp', text: 'variable.other.unknown', scopes: cpp},
  standIn: 'c',
  sharedEndings: ['h']
} satisfies Facts
