import {javascript, variable} from './facts/ecmascript.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.js', suffix: 'js', text: variable, scopes: javascript},
  rareFiles: `*._js *.bones *.es6 *.jake *.javascript *.jsb *.jscad *.jsfl *.jslib *.jsm *.jspre *.jss *.njs *.pac
    *.sjs *.ssjs *.xsjs *.xsjslib jakefile`,
  rareShebangs: 'chakra d8 gjs js qjs rhino v8 v8-shell',
  highlightJs: ['node-repl'],
  modelines: ['js2']
} satisfies Facts
