import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  builtin: 'variable.other.object.access',
  'macro > constant': 'meta.preprocessor entity.name.function.preprocessor',
  'operator assignment': 'keyword.operator.assignment'
}

export default {
  vscode: {root: 'source.glsl', suffix: 'glsl', scopes},
  rareFiles: '*.fp *.frg *.fshader *.geo *.gshader *.vrx *.vs *.vsh *.vshader',
  sharedEndings: ['fs']
} satisfies Facts
