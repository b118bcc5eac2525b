import {defineLanguage, lineComment, pattern, region, token} from '../src/grammar/index.ts'
import bash from './bash.ts'

const names = /jan|feb|ma[ry]|apr|ju[ln]|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun/i

/** Fields are known by their look and not counted, since some schedulers add seconds or years. */
const field = region(null, {
  open: pattern`(?=(?:[\d*?~HLW]|${names})(?:[\d#()*,/?~HLW-]|${names})*(?!\S))`,
  close: /(?=\s)/,
  line: true,
  rules: [
    token('number', /\d+/),
    token('constant', /[a-z]+/i),
    token('operator', /[#*/?~-]/),
    token('punctuation', /[(),]/)
  ]
})

export default defineLanguage({
  name: 'crontab',
  aliases: ['cron'],
  files: ['crontab', '*.crontab', '*.cron'],
  uses: [bash],
  rules: [
    lineComment('#'),
    token([null, 'variable', null, 'operator', null, 'string'], /^(\s*)(\w+)(\s*)(=)(\s*)(.*)/),
    token('keyword', /@\w+/),
    field,
    // The system's table names a user before the command. Only this one can be told from a command.
    token('variable', /root(?=\s+\S)/),
    token(null, /(?=\S)/, {enter: {line: true, embed: 'bash'}})
  ]
})
