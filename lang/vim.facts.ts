import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.vimrc *.vmb .nvimrc gvimrc nvimrc'
} satisfies Facts
