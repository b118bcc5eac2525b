import type {Facts, Scopes} from './facts/types.ts'

const jsonValue = 'meta.structure.dictionary.json meta.structure.dictionary.value.json'

/** Some themes colour a key by its depth, which no token tells. Every key gets the colour of the outermost. */
const scopes: Scopes = {
  property: 'meta.structure.dictionary.json string.json support.type.property-name',
  string: `${jsonValue} string.quoted.double`,
  operator: 'meta.structure.dictionary.json punctuation.separator.dictionary.key-value',
  punctuation: 'meta.structure.dictionary.json punctuation.separator.dictionary.pair',
  boolean: `${jsonValue} constant.language`,
  'keyword null': `${jsonValue} constant.language`
}

export default {
  vscode: {root: 'source.json', suffix: 'json', scopes},
  rareFiles: `*.4dform *.4dproject *.avsc *.gltf *.har *.json-tmlanguage *.mcmeta *.sarif *.slnlaunch *.tfstate
    *.tfstate.backup *.topojson *.webapp *.yyp .all-contributorsrc .arcconfig .auto-changelog .autorc .c8rc
    .htmlhintrc .imgbotconfig .nycrc .secrets.baseline .tern-config .tern-project .watchmanconfig module.bazel.lock
    package.resolved pipfile.lock bun.lock composer.lock deno.lock flake.lock mcmod.info *.ipynb *.ndjson *.map
    *.code-workspace *.code-snippets .babelrc .eslintrc .jshintrc .jscsrc .prettierrc .swcrc .stylelintrc .releaserc
    .lintstagedrc .parcelrc`,
  highlightJsAliases: {json: ['json5']}
} satisfies Facts
