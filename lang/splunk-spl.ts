import {defineLanguage, quoted, region, token, word, words} from '../src/grammar/index.ts'

/** After a pipe or the bracket of a subsearch, where the next word is a command. */
const command = Symbol()

export default defineLanguage({
  name: 'splunk-spl',
  aliases: ['spl', 'splunk'],
  ignoreCase: true,
  // The fields of data models and of JSON have dots in their names.
  word: /[A-Za-z_][\w.]*/,
  rules: [
    region('comment', {open: '```', close: '```'}),
    region('comment', {open: '`comment(', close: ')`'}),
    token('macro function', /`[^`]*`?/),
    quoted('"', {multiline: true}),
    token('variable', /'[^']*'|\$[\w.]+(?:\|\w)?\$|<<\w+>>/),
    word('property', {before: /!?=(?!=)/}),
    word('keyword', {after: command}),
    words({operator: 'and as by in not or output outputnew over xor', boolean: 'false true'}),
    // Before a space and a parenthesis, most words are terms of the search that a group follows.
    word('function', {before: /(?<! )\(/}),
    word('function', {oneOf: 'case coalesce eval if match round strftime strptime', before: '('}),
    words({keyword: 'from groupby search where', operator: 'like'}),
    token('number', /\d+(?:\.\d+)*\w*/),
    token('operator', '|', {sets: command}),
    token('punctuation', '[', {sets: command}),
    token('operator', /[-+*/%=<>!@]+/),
    token('punctuation', /[(),\]]/)
  ]
})
