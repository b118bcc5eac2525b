import {defineLanguage, token, word, words} from '../src/grammar/index.ts'
import {rdfPunctuation, terms} from './parts/rdf.ts'

const keywords = `a add all as asc ask base bind by clear construct copy create data default delete desc describe
  distinct drop exists filter from graph group having in insert into limit load minus move named not offset optional
  order prefix reduced select separator service silent to undef union using values version where with`

export default defineLanguage({
  name: 'sparql',
  aliases: ['rq'],
  files: ['*.sparql', '*.rq'],
  ignoreCase: true,
  rules: [
    token('variable', /[?$][\w\u00b7-\uffff]+/),
    terms,
    words({keyword: keywords, boolean: 'false true'}),
    // A function without a prefix is built in, and the grammar counts its name as a keyword.
    word('keyword predefined', {before: '('}),
    rdfPunctuation,
    token('operator', /[-+*/=<>!&|^?]/)
  ]
})
