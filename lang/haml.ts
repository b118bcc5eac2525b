import {
  type Context,
  defineLanguage,
  interpolation,
  neutral,
  operand,
  pattern,
  quoted,
  region,
  type State,
  token
} from '../src/grammar/index.ts'
import {balanced, dedent, lineIndent} from './parts/outline.ts'
import {entity} from './parts/tags.ts'
import ruby from './ruby.ts'

const embed = 'ruby'

const interpolated = [token(null, /\\./), interpolation('#{', '}', balanced, {embed, line: true, outputs: true})]
const text: State = {line: true, rules: [interpolated, entity]}

/** Ruby goes on in the next line after a comma, or after a bar if that line ends in one too. */
const script = token('punctuation', /[&!]?[=~](?!=)|-/, {
  enter: {
    line: true,
    embed,
    rules: [
      token(null, /^(?=.*[^\s|]\s*$)/, {after: operand, leave: true}),
      token(null, /,\s*$/, {joins: true, sets: neutral}),
      token('punctuation', /(?<=\s)\|\s*$/, {joins: true, sets: operand})
    ]
  }
})

const htmlAttributes = region(null, {
  open: '(',
  close: ')',
  marks: 'punctuation',
  rules: [
    ['"', "'"].map((quote) => quoted(quote, {type: 'attr-value', rules: interpolated[1]})),
    token(['punctuation', 'variable'], /(=\s*)([$@\w.]+)?/),
    token('attr-name', /[\w:@.-]+/)
  ]
})

/** Classes and an id, written as in CSS. */
const shorthand = token('tag class-selector', /(?:[.#][\w:-]+)+/)

/** Right after an element's name. */
const named: Context = Symbol()

const afterName: State = {
  line: true,
  rules: [
    {...shorthand, after: named},
    htmlAttributes,
    region(null, {open: /(?=[[{])/, close: /(?<=[\]}])/, embed, rules: balanced}),
    token('punctuation', /[<>/]/),
    {...script, leave: true},
    token(null, /(?=.)/, {leave: true, enter: text})
  ]
}

const filterLanguages = new Map([['coffee', 'coffeescript']])

export default defineLanguage({
  name: 'haml',
  files: ['*.haml'],
  uses: [ruby],
  rules: [
    token(null, /\s+/),
    token('doctype', /!!!.*/),
    // A conditional comment holds markup.
    token('comment', /\/!?\[.*/),
    region('comment', {open: pattern`(?:-#|\/)${lineIndent}`, close: dedent}),
    region(null, {
      open: pattern`:([\w-]+)(?=\s*$)${lineIndent}`,
      openAs: 'symbol',
      nextLine: true,
      given: (name, indent) => ({
        close: dedent(indent),
        embed: filterLanguages.get(name) ?? name,
        rules: name === embed ? [] : interpolated
      })
    }),
    token('tag', /%[\w:-]+/, {enter: afterName, sets: named}),
    {...shorthand, enter: afterName},
    script,
    token(null, /(?=.)/, {enter: text})
  ]
})
