import {type Context, defineLanguage, lineComment, pattern, region, type State, token} from '../src/grammar/index.ts'
import {headings, joinedSteps, steps} from './parts/gherkin-keywords.ts'

const anyOf = (list: string) => new RegExp(`(?:${list.replace(/\n */g, '|')})`)

const heading: Context = Symbol()

const placeholder = token('variable', /<[^\s<>][^<>]*>/)

const step: State = {
  line: true,
  rules: [placeholder, region('string', {open: /"(?=[^"]*")/, close: '"', rules: placeholder})]
}

const cell = /(?:[^\s|\\]|\\.?)(?:\s*(?:[^\s|\\]|\\.?))*/
const bar = token('punctuation', '|')

/** The first row names the columns. The table lasts until a line that is no row, comment or blank. */
const body: State = {
  rules: [
    token('comment', /^\s*#.*/),
    token(null, /^(?=\s*[^\s|#])/, {leave: true}),
    bar,
    token('string plain-value', cell)
  ]
}

const head: State = {rules: [token(null, /^/, {leave: true, enter: body}), bar, token('variable label', cell)]}

export default defineLanguage({
  name: 'gherkin',
  aliases: ['cucumber', 'feature'],
  files: ['*.feature', '*.story'],
  rules: [
    lineComment('#'),
    token('tag', /@[^\s@]+/),
    region('string', {open: /("""|```)/, close: (mark) => pattern`^\s*${mark}`, rules: placeholder}),
    token('punctuation', '|', {enter: head}),
    token(['keyword', 'important'], pattern`(${anyOf(headings)}:)(.*)`, {sets: heading}),
    // A step of one letter means "and", so it cannot come first: "I want" is a description.
    token(null, /[A-Z] .*/, {after: heading}),
    token('atrule', pattern`${anyOf(joinedSteps)}|(?:\*|${anyOf(steps)})(?= )`, {enter: step}),
    token(null, /\S.*/)
  ]
})
