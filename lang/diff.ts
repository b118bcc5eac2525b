import {
  type Context,
  defineLanguage,
  type Language,
  neutral,
  pattern,
  type Rule,
  type Rules,
  region,
  type State,
  type TokenType,
  token
} from '../src/grammar/index.ts'

/** After the old lines of a normal diff, where `---` leads to the new ones. */
const oldLines: Context = Symbol()

const normalRange = /\d[\d,]*[acd]\d[\d,]*$/
/** Where a hunk begins, in the unified, context and normal formats. */
const range = pattern`${/@@(?:.*?@@|.*)|(?:\*{3}|---) [\d,]+ (?:\*{4}|-{4})$/}|${normalRange}`
/** The line with which a tool announces each file. */
const announcement = /diff [^=]|Index: /
const header = /\*{15}|={20}|\*{3} |Only in |Binary files |index [\da-f,]+\.\./
const commit = /(?:commit|From) [\da-f]{7,}\b/

/** With no announcement, only its look tells the next file's name from a removed line that starts with `--`. */
const oldFile = /--- (?:[^\t]+\t|[^\s./]*[./]\S*\w$)/

/** Neighbouring lines with one mark. What a removed line opens, such as a comment, is not open in the new text. */
function changed(type: TokenType, mark: RegExp, leaves?: Context): Rule {
  const open = pattern`^${mark}`
  const guest = type === 'deleted' ? 'branches' : 'continues'
  return region(type, {open, close: pattern`^(?!${mark})`, guest, leaves, rules: {match: open}})
}

const note = token('comment', /^\\ .*/)

const angled = [changed('deleted', /<(?: |$)/, oldLines), changed('inserted', />(?: |$)/)]

const divider = token('coord bold', /^---$/, {after: oldLines})

const lines: Rules = [
  divider,
  changed('deleted', /-/),
  changed('inserted', /\+/),
  // Outside a normal diff's hunk, a bracket that stands alone is a tag's.
  angled.map((rule) => ({...rule, before: /\S/})),
  changed('bold', /!(?: |$)/),
  {match: /^ /, sets: neutral},
  note
]

/** A merge has a column of marks for each of its two parents. */
const mergeLines = [changed('deleted', /-[- ]?| -/), changed('inserted', /\+[+ ]?| \+/), {match: /^ {2}/}, note]

const headings = [
  token('coord bold command', /^diff [^=].*/),
  token('coord bold old-file', /^---(?: .*|$)/),
  token('coord bold new-file', /^\+{3}(?: .*|$)/),
  token('coord bold', pattern`^(?:${announcement}|${header}).*`)
]
const message = region(null, {open: pattern`^${commit}.*`, openAs: 'coord bold', close: /^(?=diff -|--- \S)/})

function files(embed: string | undefined, hunkEnd: RegExp, unmarkedStart: RegExp): Rules {
  const end = token(null, pattern`^(?=${hunkEnd})`, {leave: true})
  const hunk: State = {embed, rules: [end, lines]}
  return [
    token(['coord function', null], /^(@@@ .*?@@@)(.*)/, {enter: {embed, rules: [end, mergeLines]}, nextLine: true}),
    token('coord function', pattern`^${normalRange}`, {
      enter: {embed, rules: [end, divider, angled, note]},
      nextLine: true
    }),
    token(['coord function', null], pattern`^(${range})(.*)`, {enter: hunk, nextLine: true}),
    headings,
    message,
    token(null, unmarkedStart, {enter: hunk})
  ]
}

function diff(name: string, embed?: string): Language {
  const boundary = pattern`${range}|${announcement}|${header}|${commit}`
  const announced: State = {rules: files(embed, boundary, /^(?=[-+ ])/)}
  return defineLanguage({
    name,
    rules: [
      token(null, pattern`^(?=${announcement})`, {enter: announced}),
      files(embed, pattern`${boundary}|${oldFile}`, /^(?=.)/)
    ]
  })
}

const combined = new Map<string, Language>()

export default defineLanguage({
  ...diff('diff'),
  aliases: ['patch', 'udiff'],
  files: ['*.diff', '*.patch', '*.rej'],
  combine(other) {
    const language = combined.get(other) ?? diff(`diff-${other}`, other)
    combined.set(other, language)
    return language
  }
})
