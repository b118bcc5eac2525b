import {defineLanguage, region} from '../src/grammar/index.ts'
import {output, pythonPrompt} from './parts/transcripts.ts'
import pytb from './pytb.ts'
import python from './python.ts'

/** A syntax error has a place and no heading. */
const traceback = region(null, {
  open: /^(?=Traceback \(| {2}File "| {2}\+ Exception Group )/,
  close: /^(?=>>>(?: |$))/,
  embed: 'pytb'
})

export default defineLanguage({
  name: 'pycon',
  aliases: ['python-console', 'python-repl'],
  uses: [python, pytb],
  rules: [pythonPrompt, traceback, output]
})
