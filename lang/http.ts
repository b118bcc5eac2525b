import {defineLanguage, lineComment, pattern, type Rule, type State, token} from '../src/grammar/index.ts'

const version = /HTTP\/\d(?:\.\d)?/
const method = /CONNECT|DELETE|GET|HEAD|OPTIONS|PATCH|POST|PUT|QUERY|TRACE/

/** The last part of a media type names the language, as in `application/ld+json` and `text/x-yaml`. */
const bodyLanguage = /(css|csv|graphql|html|javascript|json|markdown|sql|toml|urlencoded|xml|yaml)/i
const contentType = pattern`^(content-type)(:)(\s*[\w-]+/(?:[\w.+-]*[+-]|x-nd)?)${bodyLanguage}(?![\w.+-])(.*)`

/** Files of requests put comments and variables between the messages. */
const comment = lineComment(/^\s*(?:#|\/\/)/)

const form = [token('attr-name', /(?<![^&\s])[^&=\s]+/), token('punctuation', /[&=]/), token('attr-value', /[^&\s]+/)]

/** A body lasts until the next message or separator, since examples seldom give its true length. */
const nextMessage = pattern`^(?=${version} \d|${method} (?:/|https?:|\{\{)|[A-Z-]+ \S+ ${version})`
const bodyEnd = token(null, nextMessage, {leave: true})
const separator = token('comment', /^###.*/, {leave: true})

function body(language?: string): State {
  if (language === 'urlencoded') return {rules: [bodyEnd, separator, form]}
  // In Markdown, three hashes begin a heading.
  return {rules: [bodyEnd, language === 'markdown' ? undefined : separator], embed: language}
}

/** Examples often leave out the blank line before a body. */
const headersEnd = /^\s*$|^(?=[{[<])/

function headers(language?: string): State {
  return {
    rules: [
      token(null, headersEnd, {leave: true, enter: body(language)}),
      bodyEnd,
      separator,
      comment,
      () => laterType,
      header
    ]
  }
}

const header = token(['keyword', 'punctuation', 'plain-value'], /^([\w!#$%&'*+.^`|~-]+|:\w+)(:)(.*)/)
const typeHeader: Rule = token(['keyword', 'punctuation', 'plain-value', 'plain-value', 'plain-value'], contentType, {
  enter: (_name, _colon, _type, language) => headers(language.toLowerCase())
})
const laterType: Rule = {...typeHeader, leave: true}

const untyped = {enter: headers()}
const statusLine = pattern`^(${version})( +)(\d{3})( *)(.*)`
const requestLine = pattern`^([A-Z][A-Z-]+)( +)(\S+)( *)(${version})?`

export default defineLanguage({
  name: 'http',
  aliases: ['https'],
  files: ['*.http'],
  rules: [
    comment,
    token(['variable', null, 'operator', null], /^(@[\w.-]+)(\s*)(=)(.*)/),
    token(['property', null, 'number', null, 'string'], statusLine, untyped),
    token(['property', null, 'url', null, 'property'], requestLine, untyped),
    typeHeader,
    {...header, ...untyped}
  ]
})
