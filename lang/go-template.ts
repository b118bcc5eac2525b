import {defineLanguage, identifier, pattern, quoted, region, token, word, words} from '../src/grammar/index.ts'
import {outputsUnless, page, tag} from './parts/template.ts'

const code = [
  quoted('"'),
  quoted('`', {multiline: true, escapes: []}),
  quoted("'", {type: 'char'}),
  token('number', /[-+]?\.?\d(?:[ep][-+]|[\w.])*/i),
  token('variable', /\$\w*/),
  token('property', pattern`\.${identifier()}?`),
  words({
    keyword: 'block break continue define else end if range template with',
    boolean: 'false true',
    constant: 'nil'
  }),
  // Data is reached by a dot or a dollar, so any other name is a function's.
  word('function'),
  token('operator', /:?=|\|/),
  token('punctuation', /[(),]/)
]

/** An action that prints nothing where it stands. */
const silent = /(?:break|continue|define|else|end|if|range|with)\b|\$\w*\s*:?=/

export default defineLanguage({
  name: 'go-template',
  aliases: ['gotemplate', 'gotmpl', 'go-html-template', 'go-text-template', 'gohtml'],
  files: ['*.gotmpl', '*.gohtml', '*.tmpl'],
  ...page,
  rules: [
    region('comment', {open: /\{\{(?:-\s)?\s*\/\*/, close: /\*\/\s*-?\}\}/}),
    // A dash trims blanks only if one follows it: `{{-3}}` is a number.
    outputsUnless(silent, tag(/\{\{(?:-(?!\S))?/, /-?\}\}/, code))
  ]
})
