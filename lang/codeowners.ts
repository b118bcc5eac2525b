import {defineLanguage, lineComment, token} from '../src/grammar/index.ts'
import {leadingGlob} from './parts/glob.ts'

export default defineLanguage({
  name: 'codeowners',
  files: ['CODEOWNERS'],
  rules: [
    token([null, 'comment'], /^(\s*)(#.*)/),
    // GitLab's sections, which may be optional and may ask for a number of approvals.
    token(['operator', 'selector', 'number'], /^(\^)?(\[[^[\]]+\])(\[\d+\])?(?!\S)/),
    leadingGlob,
    lineComment('#'),
    token('function', /[^\s@]*@\S*/),
    token(null, /\S+/)
  ]
})
