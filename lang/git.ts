import {defineLanguage, lineComment, quoted, type State, token} from '../src/grammar/index.ts'

const commandLine: State = {
  line: true,
  rules: [quoted('"'), quoted("'"), token('parameter variable', /(?<=\s)-[\w-]+/), lineComment(/(?<=\s)#/)]
}

/** What Git prints, and the commands that ask for it. */
export default defineLanguage({
  name: 'git',
  rules: [
    lineComment(/^#/),
    token('deleted', /^-.*/),
    token('inserted', /^\+.*/),
    token('coord comment', /^@@+ [^@]*@@+/),
    token(['keyword', null, 'constant'], /^(commit)( )([\da-f]{7,64})\b/),
    token('constant', /^[\da-f]{7,40}(?= )/),
    token('comment', /^(?:diff --(?:git|cc) |index [\da-f,]+\.\.|(?:new|deleted) file mode |\\ No newline).*/),
    token([null, 'property'], /^(\s+)((?:both \w+|copied|deleted|modified|new file|renamed|typechange):)(?= {2})/),
    token('property', /^(?:Author|Commit|(?:Author|Commit)?Date|Merge|Tagger):/),
    token(['prompt punctuation', null, 'command function'], /^((?:\S*\$)?)( *(?<=^|\$ ))(git)\b/, {enter: commandLine}),
    // An apostrophe in prose opens no string.
    token('string', /(?<!\w)(?:"[^"]*"|'[^']*'(?!\w))/)
  ]
})
