import {type Context, defineLanguage, neutral, type State, token, unchanged} from '../src/grammar/index.ts'
import python from './python.ts'

/** After a frame's place, where its source or the exception may follow. */
const frame: Context = Symbol()

/** A line of source is cut out of its file, so what it opens ends with it. */
const source: State = {line: true, transparent: true, embed: 'python'}

const message: State = {line: true, rules: token(null, /.+/, {sets: neutral})}

export default defineLanguage({
  name: 'pytb',
  aliases: ['py3tb', 'python-traceback'],
  files: ['*.pytb'],
  uses: [python],
  rules: [
    // The members of an exception group stand in a box.
    token('punctuation', /\+-[-+ \d.]*$|[+|](?<=^ +.)(?= |$)/, {sets: unchanged}),
    token('keyword', /(?:Exception Group )?Traceback \((?:most recent call|innermost) last\):/, {sets: frame}),
    token('comment', /(?:During handling of the above|The above exception was|\[Previous line repeated) .*|\.\.\.$/),
    token(['keyword', 'string', null, 'number', null, 'function'], /(File )("[^"]*")(, line )(\d+)(, in )?(.*)/, {
      sets: frame
    }),
    token('important', /[~^]+$/, {sets: unchanged}),
    token(null, /(?=\S)(?<= {2})/, {after: frame, enter: source}),
    token('class-name', /[\w.<>]+(?=:|$)/, {after: frame, enter: message}),
    token('class-name', /[\w.]*(?:Error|Exception|Warning)(?=:|$)/, {enter: message}),
    token(null, /\S.*/, {sets: neutral})
  ]
})
