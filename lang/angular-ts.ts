import {defineLanguage, quoted, type Rules, region, token, word} from '../src/grammar/index.ts'
import angularHtml from './angular-html.ts'
import {braced, item, name, templatesWith} from './parts/ecmascript.ts'
import {typescriptRules} from './parts/typescript.ts'

const template = templatesWith(braced(typescriptRules))

/** A string of any kind that holds this language. If it is a key's whole value, it ends the key's state. */
const stringsOf = (embed: string, leave: boolean) => [
  template({embed, leave}),
  quoted("'", {embed, leave}),
  quoted('"', {embed, leave})
]

/** A key of a component's metadata, whose value may begin on the next line. */
const key = (oneOf: string, value: Rules) =>
  word('key', {
    oneOf,
    after: item,
    before: /: *(?:[`'"[]|$)/,
    enter: {rules: [token('operator separator', ':'), value, token(null, /(?=\S)/, {leave: true})]}
  })

const styleList = region(null, {
  open: '[',
  close: ']',
  marks: 'punctuation',
  nests: true,
  leave: true,
  rules: [stringsOf('css', false), typescriptRules]
})

export default defineLanguage({
  name: 'angular-ts',
  uses: [angularHtml],
  word: name,
  rules: [
    key('template', stringsOf('angular-html', true)),
    key('styles', [stringsOf('css', true), styleList]),
    typescriptRules
  ]
})
