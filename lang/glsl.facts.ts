import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.fp *.frg *.fshader *.geo *.gshader *.vrx *.vs *.vsh *.vshader',
  sharedEndings: ['fs']
} satisfies Facts
