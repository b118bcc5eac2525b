import {type Context, defineLanguage, operand, pattern, region, token} from '../src/grammar/index.ts'
import diff from './diff.ts'

const start: Context = Symbol()

const change = (type: 'deleted' | 'inserted' | 'property', labels: RegExp) =>
  token(type, pattern`(?<=^#\t)${labels}:.*`)

/** A message as Git gives it to an editor. */
export default defineLanguage({
  name: 'git-commit',
  aliases: ['gitcommit', 'commit'],
  files: ['COMMIT_EDITMSG', 'MERGE_MSG', 'TAG_EDITMSG', 'SQUASH_MSG', '.gitmessage'],
  uses: [diff],
  begin: start,
  rules: [
    region('comment', {
      open: /^#/,
      line: true,
      rules: [
        change('inserted', /new file/),
        change('deleted', /deleted/),
        change('property', /both \w+|copied|modified|renamed|typechange/)
      ]
    }),
    token(null, /^(?=diff --(?:git|cc) )/, {enter: {embed: 'diff'}}),
    // The subject of a Conventional Commit, or of one that a rebase will fold into another.
    token('keyword', /^(?:[a-z]+(?:\([^()]*\))?!?:|(?:amend|fixup|squash)!)(?= )/, {after: start, sets: operand}),
    token('property', /^(?:[A-Z]\w*(?:-\w+)+|BREAKING CHANGE|Cc|Closes|Fixes|Link|Refs):(?= )/, {notAfter: start}),
    token(null, /\S.*/, {sets: operand})
  ]
})
