import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  definition: 'entity.name.function',
  binding: 'entity.name.function',
  'type-name': 'entity.name.function',
  'class-name': 'constant.language constant.numeric entity.other.attribute-name.id.css',
  symbol: 'constant.language constant.numeric entity.other.attribute-name.id.css',
  'class-name module-name': 'entity.name.class constant.numeric',
  operator: 'support.type'
}

export default {
  vscode: {root: 'source.ocaml', suffix: 'ocaml', scopes},
  rareFiles: '*.ml4 *.mll *.mly',
  rareShebangs: 'ocamlrun',
  modelines: ['tuareg']
} satisfies Facts
