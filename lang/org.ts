import {defineLanguage, pattern, type Rules, region, type TokenType, token} from '../src/grammar/index.ts'

/** Org is stricter than other markup about what stands around its marks, so that `/usr/bin/` and `a=b=c` stay text. */
function emphasis(type: TokenType, mark: string, rules?: Rules) {
  const close = pattern`${mark}(?<=\S${mark})(?![^-\s.,;:!?')}["\\*/_+])`
  const open = pattern`${mark}(?<![^-\s('{"*/_+]${mark})(?!\s|${mark})(?=.{1,300}?${close})`
  return region(type, {open, close, marks: 'punctuation', line: true, rules})
}

const nested = () => inline

const inline: Rules = [
  token('url', /\[\[[^[\]]+\](?:\[[^[\]]+\])?\]|https?:\/\/[^\s<>[\]]*[\w/]/),
  token('datetime number', /[<[]\d{4}-\d\d-\d\d[^<>[\]]*[>\]]/),
  token('symbol', /\[(?:fn:[\w-]+|\d*%|\d*\/\d*)\]/),
  emphasis('bold', '*', nested),
  emphasis('italic', '/', nested),
  emphasis('inserted', '_', nested),
  emphasis('strike deleted', '+', nested),
  emphasis('code keyword', '='),
  emphasis('code keyword', '~')
]

export default defineLanguage({
  name: 'org',
  aliases: ['orgmode', 'org-mode'],
  files: ['*.org'],
  rules: [
    region(null, {
      open: /^(\s*#\+begin_(?:src|export))(?:(\s+)([\w+#-]+))?/i,
      openAs: ['keyword', null, 'code-language'],
      close: /^\s*#\+end_(?:src|export)/i,
      closeAs: 'keyword',
      nextLine: true,
      given: (_, __, embed) => ({embed})
    }),
    region(null, {open: /^\s*#\+begin_example/i, close: /^\s*#\+end_example/i, marks: 'keyword'}),
    region('comment', {open: /^\s*#\+begin_comment/i, close: /^\s*#\+end_comment/i}),
    token(['keyword key', 'string'], /^(\s*#\+[^\s:]+:?)(.*)/),
    token('comment', /^\s*#(?: .*|$)/),
    region('title important', {
      open: /^\*+(?= )/,
      openAs: 'punctuation',
      line: true,
      rules: [
        token('keyword', /(?<=^\*+ )(?:DONE|TODO)\b/),
        token('constant', /\[#\w\]/),
        token('tag', /(?<=\s):[\w@#%:]+:(?=\s*$)/),
        inline
      ]
    }),
    token('code keyword', /^\s*:(?: .*|$)/),
    token('property', /^\s*:[\w+-]+:(?!\S)/),
    token('keyword', /(?:CLOCK|CLOSED|DEADLINE|SCHEDULED):(?= [<[])/),
    token('hr punctuation', /^\s*(?:-{5,}\s*$|\|-[-+|]*)/),
    region(null, {open: /^\s*\|/, openAs: 'punctuation', line: true, rules: [token('punctuation', '|'), inline]}),
    token('list punctuation', /^\s*(?:[-+*]|\d+[.)])(?: \[[ X-]\])?(?= )/),
    inline
  ]
})
