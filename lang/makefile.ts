import {
  type Context,
  defineLanguage,
  pattern,
  type Rule,
  type Rules,
  region,
  type State,
  token,
  unchanged,
  word
} from '../src/grammar/index.ts'
import {firstWord, shellCommands} from './parts/shell-commands.ts'

/** Before the `@`, `-` or `+` that begins a command. */
const marked: Context = Symbol()

const continuation = token('punctuation escape', /\\$/, {joins: true, sets: unchanged})
const escapes = [token(null, /\\[\\#:"']/), continuation]
const comment = [
  token('comment', /#[^\\]*$/),
  region('comment', {open: '#', line: true, rules: [token(null, '\\\\'), token(null, /\\$/, {joins: true})]})
]

/** Only brackets of its own kind nest in a reference, and a hash starts no comment there. */
function call(open: string, close: string): Rule {
  return region(null, {
    open: pattern`(\$)(${open})([a-z][-a-z]*(?=\s))?`,
    openAs: ['variable', 'punctuation', 'function'],
    close,
    closeAs: 'punctuation',
    nests: open,
    line: true,
    rules: () => argumentRules
  })
}

const plainName = /[\w.@%<?^+*-]+/
const references: Rules = [
  token('variable', pattern`\$\(${plainName}\)|\$\{${plainName}}`),
  token('variable magic', /\$[@%<?^+|*]/),
  token('variable', /\$\w/),
  call('(', ')'),
  call('{', '}')
]
/** Two dollars are the shell's one. */
const dollars = [references, token('variable', /\$\$\w*/)]

const argumentRules: Rules = [
  escapes,
  dollars,
  // Quotes hide no bracket from Make, so a string here may hold none.
  token('string', /(?<!\\)(?:"[^"$(){}]*"|'[^'$(){}]*')/),
  token('punctuation', /[,:]/),
  token('operator', '=')
]
const quotedRules = [token(null, /\\./), dollars]

/** Quotes are the shell's: Make ends the line at a hash even between them. */
const strings = ['"', "'"].map((quote) =>
  region('string', {
    open: new RegExp(`(?<!\\\\)${quote}(?=(?:[^#\\\\${quote}]|\\\\.)*${quote})`),
    close: quote,
    line: true,
    rules: quotedRules
  })
)

function line(...rules: Rules[]): State {
  return {line: true, rules: [escapes, comment, dollars, rules]}
}

const commandMarks = /[-@+]+/
const command = shellCommands({
  dollar: '$$',
  everywhere: [references, continuation],
  unquoted: token('operator prefix', commandMarks, {after: firstWord, sets: firstWord})
})

/** Make's own marks come before the shell's element, so where there are any, they enter it in place of `start`. */
function recipe(start: Rule): Rules {
  const entry = {leave: start.leave, enter: command, sets: firstWord}
  return [
    token('operator prefix', commandMarks, {...entry, after: marked}),
    {...start, before: /[-@+]/, leave: false, sets: marked},
    {...start, ...entry}
  ]
}

const assignmentOperator = /=|[:+?!]=|:::?=/
const modifier = word('keyword', {oneOf: 'export override private unexport', before: /[^\s:+?!=]/})
const valueText = line(strings, token('operator', '='))
const value = token('operator', assignmentOperator, {leave: true, enter: valueText})
const assignment = line(modifier, word('variable'), value)

const prerequisites = line(
  recipe(token('punctuation', ';', {leave: true})),
  modifier,
  word('variable', {before: assignmentOperator}),
  value,
  token('operator', /[:|]/),
  word('argument')
)

const targets = line(
  token('punctuation', /&?:+/, {leave: true, enter: prerequisites}),
  word('builtin', {shape: /\.[A-Z][A-Z_]+/}),
  word('symbol')
)

const definitionStart = /^(\s*)((?:(?:export|override|private)\s+)*define)(\s+)(?![\s:+?!=])([^\s:+?!=#$]*)/
const definition: Rule = region(null, {
  open: definitionStart,
  openAs: [null, 'keyword', null, 'variable'],
  close: /^(\s*)(endef)(?![^\s#])/,
  closeAs: [null, 'keyword'],
  next: line(),
  rules: [() => definition, dollars, token('operator', pattern`${assignmentOperator}(?=\s*$)`)]
})

const conditional = /if(?:n?def|n?eq)/
const bsdDirective = /\.\s*(?:(?:el)?if(?:n?def|n?make)?|else|end(?:for|if)|error|for|[-s]?include|undef|warning)/
const gnuDirective = pattern`(?:else\s+)?${conditional}|else|endif|[-s]?include|-?load|undefine|vpath|(?:un)?export`
const directive = token(
  [null, 'keyword'],
  pattern`^(\s*)(${gnuDirective}|${bsdDirective})(?![^\s(#])(?!\s*[:+?!]?=|\s*:)`,
  {
    enter: line(strings, token('punctuation', /[(),]/), token('operator', /[!=]=?|&&|\|\|/))
  }
)

/** What stands before a line's first colon or equals sign, not counting those inside references. */
const head = /(?:[^:=#({\\]|\\.|[({](?:[^(){}]|[({](?:[^(){}]|[({][^(){}]*[)}])*[)}])*[)}])*/
const assignmentStart = pattern`^(?!\s*(?:${conditional}|${bsdDirective})\s+[^\s:+?=])(?=${head}:{0,3}=)`
const ruleStart = pattern`^(?=${head}(?::|\\$))`
const otherLine = token(null, /^(?=.)/, {enter: line()})

/** From an assignment to the next rule, a tab is only an indent. */
const outsideRule: State = {
  rules: [
    comment,
    definition,
    token(null, assignmentStart, {enter: assignment}),
    directive,
    token(null, ruleStart, {leave: true, enter: targets}),
    otherLine
  ]
}

export default defineLanguage({
  name: 'makefile',
  aliases: ['bsdmake', 'mak', 'make', 'mf', 'mk'],
  files: ['Makefile', 'Makefile.*', 'makefile', 'GNUmakefile', 'BSDmakefile', 'Kbuild', '*.mk', '*.mak', '*.make'],
  word: /[^\s:=#$\\;|&+?!(]+/,
  rules: [
    recipe(token(null, '\t')),
    comment,
    definition,
    token(null, assignmentStart, {enter: outsideRule}),
    directive,
    token(null, ruleStart, {enter: targets}),
    otherLine
  ]
})
