import {defineLanguage, neutral, region, token, unchanged, word, words} from '../src/grammar/index.ts'
import {typeName} from './parts/context.ts'
import {
  bound,
  boundNames,
  capitalized,
  character,
  commentedString,
  moduleName,
  number,
  operator,
  primedName,
  punctuation,
  string,
  typeVariable
} from './parts/ml.ts'
import {attribute, keyword, operatorWords, quotedString, variant} from './parts/ml-ocaml.ts'

const commentedQuote = region(null, {open: /\{([a-z_]{0,40})\|/, close: (id) => `|${id}}`})
const comment = region('comment', {open: '(*', close: '*)', nests: true, rules: [commentedString, commentedQuote]})

export default defineLanguage({
  name: 'ocaml',
  aliases: ['ml'],
  files: ['*.ml', '*.mli', '*.eliom', '*.eliomi'],
  shebangs: ['ocaml', 'ocamlscript'],
  word: primedName,
  rules: [
    // Most comments and strings end on their line, and need no state.
    token('comment', /\(\*(?:[^"(*{]|\*(?!\)))*\*\)/),
    token('string', /"[^"\\]*"/),
    comment,
    string,
    quotedString,
    character,
    typeVariable,
    variant,
    number,
    token('hashbang comment', /^#!.*/),
    token('directive property', /^#[a-z_]+/),
    token('label property', /[?~][a-z_][\w']*/),
    attribute,
    token('keyword', /%(?<=[a-z]%)[\w.]+/, {after: [neutral, bound, moduleName, typeName], sets: unchanged}), // `let%lwt`
    words({keyword: 'and external let method val'}, {sets: bound}),
    words({keyword: 'mutable nonrec private rec virtual'}, {sets: unchanged}),
    words({keyword: 'include module open'}, {sets: moduleName}),
    word('keyword', {oneOf: 'type', after: moduleName, sets: unchanged}),
    word('keyword', {oneOf: 'type', sets: typeName}),
    words({keyword: `${keyword} match`, operator: operatorWords, boolean: 'false true'}),
    {...capitalized, type: 'class-name module-name', before: '.', sets: unchanged},
    {...capitalized, type: 'class-name module-name', after: moduleName},
    token('punctuation', '.', {after: moduleName, sets: unchanged}),
    capitalized,
    word('type-name', {after: typeName}),
    boundNames,
    token('punctuation', /\[\||\|\]/),
    operator,
    punctuation
  ]
})
