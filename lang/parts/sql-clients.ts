/** What a database's client adds to SQL: prompts, commands of its own, and tables of results. */
import {
  type Context,
  neutral,
  pattern,
  type Rules,
  region,
  type State,
  type TokenType,
  token,
  word
} from '../../src/grammar/index.ts'

/** Where a statement may begin. */
export const ended: Context = Symbol()

/** After what may be the title of a result's only column. */
const title: Context = Symbol()

/** At the start of a line, if the one before it has completed a command. */
const sent: Context = Symbol()

/** A database's name before an equals sign, or a client's before a `>`. */
const sureName = /[\w@.:-]*(?==)|(?:mysql|sqlite|SQL|(?:MariaDB|MySQL) \[[\w()-]*\])(?=>)/

/** No line of SQL begins so. */
const surePrompt = pattern`^(${sureName})((?:=[*!?]?#|>)(?: |$))`

/** Any client's, or a bare `>`. Inside a statement these may be operators. */
const prompt = pattern`^(${sureName}|\w[\w@.:]*(?:-\w[\w@.:]*)*|)((?:=[*!?]?[#>]|>)(?: |$))`
const nameAndSign: TokenType[] = ['prompt punctuation', 'prompt important']

const morePrompt = /^(?:[\w-]*[-'"($*][*!?]?[#>]| +(?:[-'"`]|\/\*|\.{3})>|(?:[2-9]|[1-9]\d)>| {1,2}\d{1,2} )(?: |$)/

const boxEdge = / *(?:\+-[-+]+\+|[┌├└][─┬┼┴]+[┐┤┘]) *$/
const ruler = token('punctuation hr', pattern`^(?:${boxEdge}|\|?--[-+| ]*$)`)

/** A line of output, in which a cell may be a number. */
const result: Rules = [ruler, token('number', /-?\d[\d.]*(?= *(?:[|│]|$))/), token(null, /[^\s|│][^|│]*/)]

const more = token('prompt important', morePrompt, {sets: neutral})

/** A semicolon between dollars ends no command. */
const dollarQuoted = token(null, /\$\w*\$(?<!delimiter ..)(?<!\w..)/i, {
  enter: {
    guest: 'continues',
    rules: [more, token(null, pattern`^(?=${prompt})`, {leave: true}), token(null, /\$\w*\$/, {leave: true})]
  }
})

/** A last semicolon, a command of the client's own, or what sends a batch. */
const commandEnd = /;(?=\s*(?:--|$))|\\[a-z?!][^;]*$|\.(?<=> \.)[a-z].*|go$(?<=> go)|\/(?<=^\/)$/i

/** The two states of a session, which take turns. Its commands are in the language of this name. */
export function session(embed: string): {command: State; output: State} {
  const output: State = {
    rules: () => [token(nameAndSign, prompt, {leave: true, enter: command, sets: neutral}), result]
  }
  const command: State = {
    type: 'command',
    embed,
    rules: [
      more,
      token(null, /^/, {after: sent, leave: true, enter: output}),
      token(null, pattern`^(?=${prompt}|${boxEdge}|$)`, {leave: true, enter: output}),
      dollarQuoted,
      token(null, commandEnd, {sets: sent})
    ]
  }
  return {command, output}
}

/** From a ruler, for as long as the lines begin as rows do. */
function table(open: RegExp, row: RegExp, after?: Context): Rules {
  const close = pattern`^(?!${row}|\(\d+ rows?\))`
  return region(null, {open, openAs: 'punctuation hr', after, close, leaves: ended, rules: result})
}

/** For a language's outermost rules: the first prompt begins a session, and a result may stand without one. */
export function transcripts(language: string): Rules {
  const enter = session(language).command
  return [
    token(nameAndSign, surePrompt, {enter, sets: neutral}),
    token(nameAndSign, prompt, {after: ended, enter, sets: neutral}),
    table(pattern`^${boxEdge}`, / *[+|│├└]/),
    table(/^-{3,}(?:\+-{3,})+$/, / [^|]* \|/),
    table(/^-{3,}$/, / /, title),
    token(null, '?column?', {sets: title})
  ]
}

/** This comes after the keywords, which may stand alone on a line too. */
export const columnTitle = word(null, {after: ended, before: /$(?<=^ +\w+ *)/, sets: title})

/** `\dt+` in psql, and `\G` in MySQL's client. */
export const backslashCommand = token('keyword directive', /\\[a-z]\w*\+?/i)

/** SQLite's `.mode column`. */
export const dotCommand = token(['keyword directive', null], /(\.[a-z]+)(.*)/, {after: ended, sets: ended})
