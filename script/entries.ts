// The package's entries, and the fields of package.json that follow from them. Run `npm run generate` after a change.

/** What follows `hastlight/`, and the name of its file: at the root or in entries/, and at the top of dist/. */
export const entries: Record<string, string> = {
  '': 'index',
  all: 'index',
  block: 'block',
  'code-frame': 'code-frame',
  common: 'common',
  core: 'core',
  dom: 'dom',
  grammar: 'grammar',
  guess: 'guess',
  lazy: 'lazy',
  lowlight: 'lowlight',
  'markdown-it': 'markdown-it',
  'markdown-it/core': 'markdown-it-core',
  marked: 'marked',
  'marked/core': 'marked-core',
  prism: 'prism',
  react: 'react',
  redeyed: 'redeyed',
  rehype: 'rehype',
  'rehype/core': 'rehype-core',
  repl: 'repl',
  stream: 'stream',
  streamdown: 'streamdown',
  themes: 'themes',
  tokens: 'tokens',
  unilight: 'unilight',
  'lang/*': 'lang/*',
  '*': 'lang/*'
}

/** The names of the entries' files, without the languages. */
export const entryNames = [...new Set(Object.values(entries))].filter((name) => name !== 'lang/*')

/** The entries that register languages. */
const registering = ['index', 'code-frame', 'common', 'markdown-it', 'marked', 'rehype']

/** The entries that Node gets as one file each, besides the engine. */
export const bundles = [...registering, 'core', 'markdown-it-core', 'marked-core', 'rehype-core']

export function sourceOf(name: string): string {
  return ['core', 'index'].includes(name) || name.startsWith('lang/') ? `${name}.ts` : `entries/${name}.ts`
}

/** The entries that are a function when required: their default export. */
export const functions = ['redeyed']

/** The entries that are also a classic script, `<name>.global.js`, which defines the global of that name. */
export const scripts = ['redeyed', 'unilight']

/**
 * Bundlers match `module`, Bun matches `bun` and Node matches `module-sync`, for `import` and `require` alike, so they
 * never load two registries. What can `require` no ES module, such as Jest, reaches the CommonJS copy, and so does
 * Deno's `require`: see `sharingInDeno`. TypeScript matches the last two, and finds the declarations beside each,
 * except that all languages share theirs.
 */
function conditions(file: string): Record<string, unknown> {
  const byLoader = {require: `./dist/cjs/${file}.js`, default: `./dist/${file}.js`}
  return {
    ...(file === 'lang/*' && {types: {require: './dist/cjs/language.d.ts', default: './dist/language.d.ts'}}),
    // To a `require` of an ES module, bundlers give its namespace, which cannot be called. So for a function they must
    // reach the copy, and webpack is kept from matching `module-sync`.
    ...(functions.includes(file) ? {webpack: byLoader} : {module: byLoader.default, bun: byLoader.default}),
    'module-sync': `./dist/${file}${bundles.includes(file) ? '.node' : ''}.js`,
    ...byLoader
  }
}

const declarationsOf = (file: string): string => `dist/cjs/${file === 'lang/*' ? 'language' : file}.d.ts`

const paths = Object.entries(entries)

export const manifestFields = {
  exports: {
    ...Object.fromEntries(paths.map(([path, file]) => [path ? `./${path}` : '.', conditions(file)])),
    ...Object.fromEntries(['dom', ...scripts].map((name) => [`./${name}.global.js`, `./dist/${name}.global.js`])),
    './lang/parts/*': null,
    './parts/*': null,
    './themes/*.css': './dist/themes/*.css',
    './package.json': './package.json'
  },
  // For TypeScript's `node10` resolution, which reads no `exports`. It looks `main` up here too.
  typesVersions: {
    '*': {
      'dist/*': ['dist/*'],
      ...Object.fromEntries(paths.filter(([path]) => path).map(([path, file]) => [path, [declarationsOf(file)]]))
    }
  },
  sideEffects: [
    ...registering.flatMap((file) => [`./${sourceOf(file)}`, `./dist/${file}.js`, `./dist/${file}.node.js`]),
    './dist/*.global.js',
    './dist/themes/*.css',
    './dist/src/cli/main.js'
  ]
}
