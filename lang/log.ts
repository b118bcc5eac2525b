import {defineLanguage, pattern, token, word, words} from '../src/grammar/index.ts'

const month = /(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)/
const time = /\d\d?:\d\d:\d\d(?:[.,]\d+)?(?:Z| ?[+-]\d\d:?\d\d)?/
const date = pattern`\d{4}[-/]\d\d[-/]\d\d|\d\d?[-/ ](?:\d\d?|${month})[-/ ]\d{4}`
const namedDate = pattern`(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? )?(?:\d\d? ${month} \d{4}|${month} {1,2}\d\d?\b)`

/** Logs have no specification: these are the shapes that syslog, web servers and logging libraries print. */
export default defineLanguage({
  name: 'log',
  files: ['*.log'],
  word: /\w[\w.@-]*\w|\w/,
  rules: [
    // An apostrophe in prose opens no string.
    token('string', /"(?:[^"\\]|\\.)*"?|(?<!\w)'[^']*'(?!\w)/),
    token('datetime number', pattern`(?:${date})(?:[T:]${time})?|${time}`),
    token('datetime number', namedDate),
    token('url', /(?:file|ftp|https?|wss?):\/\/[^\s"'<>)\]]*/),
    token('string', /(?<![^\s=([])(?:[~.]{0,2}\/[\w.]|[A-Z]:\\)[^\s"',:;)\]]*/),
    token('comment', /[-=*]{3,}/),
    token('constant', /(?:[\da-f]{2}:){5}[\da-f]{2}\b/i),
    words({
      'important level-error': 'ALERT CRIT CRITICAL EMERG EMERGENCY ERR ERROR FAIL FAILED FAILURE FATAL PANIC SEVERE',
      'important level-warning': 'WARN WARNING WRN',
      'keyword level-info': 'INF INFO NOTICE STATUS',
      keyword: 'DBG DEBUG FINE',
      comment: 'FINER FINEST TRACE TRC VERBOSE',
      boolean: 'false null true'
    }),
    words(
      {
        'important level-error': 'alert crit emerg error fatal',
        'important level-warning': 'warn warning',
        'keyword level-info': 'info notice',
        keyword: 'debug'
      },
      {before: /[\]:]/}
    ),
    word('constant', {shape: /\d+\.\d+\.\d+\.\d+|[\da-f]{8}-[\da-f-]{27}|[\da-f]{32,}/i}),
    word('number', {shape: /0x[\da-f]+|v?\d[\d.]*[a-z]{0,3}/i}),
    word('class-name', {shape: /[\w.]+(?:Error|Exception)/}),
    word('url', {shape: /[\w.-]+@[\w.-]+/}),
    word('constant', {shape: /[a-z][a-z\d.-]*\.(?:com|dev|edu|gov|io|net|org)/}),
    token(['keyword', null, 'function'], /(?<=^\s+)(at)( )([\w.$<>/]+)/),
    word('property', {before: /:(?!\S)/}),
    token('operator', /[=:(){}<>|]/),
    token('punctuation', /[[\],]/)
  ]
})
