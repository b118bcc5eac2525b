import {type Context, defineLanguage, lineComment, quoted, token, word, words} from '../src/grammar/index.ts'

const lineStart: Context = Symbol()

/** Pip's requirements files. */
export default defineLanguage({
  name: 'requirements',
  aliases: ['requirements.txt', 'requirements-txt', 'pip-requirements'],
  files: ['requirements*.txt', 'requirements*.in', '*-requirements.txt', '*_requirements.txt', 'constraints.txt'],
  word: /[\w./][\w./:-]*/,
  begin: lineStart,
  newline: lineStart,
  rules: [
    lineComment(/(?<!\S)#/),
    token('url', /[a-z][a-z+]{1,20}:\/\/\S*/),
    token('parameter variable', /--?[a-z][\w-]*/),
    token('variable', /\$\{\w+\}/),
    quoted('"'),
    quoted("'"),
    token(['operator', null, 'number'], /([!<=>~]==?|[<>])(\s*)(v?\d[\w!*+.-]*)?/),
    word('namespace', {after: lineStart, shape: /\w[\w.-]*/}),
    words({
      keyword: 'and in not or',
      variable: `extra implementation_name implementation_version os_name platform_machine platform_python_implementation
        platform_release platform_system platform_version python_full_version python_version sys_platform`
    }),
    token('operator', /[=@]/),
    token('punctuation', /[(),;[\\\]]/)
  ]
})
