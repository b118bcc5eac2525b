import {defineLanguage, lineComment, quoted, token, word, words} from '../src/grammar/index.ts'
import {number, operator, punctuation} from './parts/c-family.ts'
import {member} from './parts/context.ts'
import {call} from './parts/names.ts'

/** `@0@` for `format`, `@name@` in an f-string, and `@INPUT@` in a command. */
const placeholder = token('placeholder', /@\w+@/)

export default defineLanguage({
  name: 'meson',
  files: ['meson.build', 'meson.options', 'meson_options.txt'],
  rules: [
    lineComment('#'),
    quoted("'''", {prefix: /f?/, multiline: true, escapes: [], rules: placeholder}),
    quoted("'", {prefix: /f?/, rules: placeholder}),
    number,
    words(
      {
        'keyword control-flow': 'break continue elif else endforeach endif foreach if',
        'keyword word-operator': 'and in not or',
        builtin: 'build_machine host_machine meson target_machine',
        boolean: 'false true'
      },
      {notAfter: member}
    ),
    call,
    // The colon of a loop or a conditional follows no argument's name.
    word('argument', {before: /(?<=(?:^|[(,])\s*\w+\s*):(?<!^\s*foreach .{1,100})/}),
    operator,
    punctuation
  ]
})
