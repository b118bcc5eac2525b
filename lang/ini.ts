import {type Context, defineLanguage, lineComment, neutral, operand, pattern, token} from '../src/grammar/index.ts'

/** A comment after a value needs a blank before it, and is not inside quotes. */
const text = /(?:\w+|"[^"]*"|(?<!\w)'[^']*'|[^\s\\]|\\(?!$)|(?<![\s,])\\|\s+(?=[^\s#;]))+/

/** After a key's equals sign or colon, up to the end of the line. */
const value: Context = Symbol()
const section: Context = Symbol()
const inValue = {after: value, sets: value}
const outside = {after: [neutral, operand]}

export default defineLanguage({
  name: 'ini',
  aliases: ['cfg', 'conf', 'desktop', 'dosini', 'gitconfig'],
  files: ['*.ini', '*.cfg', '*.cnf', '.gitconfig', '.gitmodules', '.npmrc'],
  newline: neutral,
  rules: [
    // A hash that begins a value is most often a colour or a channel.
    lineComment(/(?<=\s)(?:;|#(?!\w))|(?<![=:]\s)(?<=\s)#/, {after: value}),
    // A backslash that ends a word is a Windows path's.
    token('punctuation', /(?<![^\s,])\\$/, {...inValue, joins: true}),
    token('attr-value quote', /"[^"]*"$|'[^']*'$/, inValue),
    token('attr-value', pattern`(?=\S)${text}`, inValue),

    lineComment(/[#;]/, outside),
    token('punctuation', /\[+/, {after: neutral, sets: section}),
    token('section selector', /(?:"[^"]*"|[^\]])+/, {after: section, sets: section}),
    token('punctuation', /]+/, {after: section, sets: operand}),
    // A key may hold a colon if an equals sign follows it closely, as in `//host/:token=x`.
    token('key attr-name', /[^\s=:]+(?::[^\s=:/]+(?=\s*=))?(?:\s+[^\s=:#;][^\s=:]*)*/, outside),
    token('punctuation', /[=:]/, {sets: value})
  ]
})
