import {defineLanguage, pattern, type Rule, type Rules, region, token} from '../src/grammar/index.ts'
import type {TokenType} from '../src/grammar/vocabulary.ts'
import {code, printing} from './parts/php.ts'
import {outputsIf, page, tag} from './parts/template.ts'

/** Blade finds a closing mark before PHP reads the code, so a line comment ends there. */
const php = [token('comment', /(?:\/\/|#(?!\[)).*?(?=\}\}|!!\}|@endphp|$)/), code]

const parentheses: Rule = tag('(', ')', code, {marks: 'punctuation', nests: '('})

/** What follows a directive's name, if it has arguments. */
const argumentList = {rules: {...parentheses, leave: true}}

/** The directives of Blade and Envoy. Any other is a package's, and calls its code. */
const ownDirectives = `after append auth aware before break can canany cannot case checked class component continue csrf
  dd default disabled dump each empty env error extends finished for foreach forelse guest hasSection if include
  includeFirst includeIf includeUnless includeWhen inject isset method once overwrite parent php prepend prependOnce
  production props push pushIf pushOnce readonly required section sectionMissing selected servers session setup show
  slot stack stop story style switch task unless unset use vite while`
const ownDirective = new RegExp(ownDirectives.replace(/\s+/g, '|'), 'i')

function directive(type: TokenType, name: RegExp): Rules {
  return [token(type, name, {before: '(', enter: argumentList}), token(type, name)]
}

export default defineLanguage({
  name: 'blade',
  files: ['*.blade.php'],
  ...page,
  ignoreCase: true,
  rules: [
    region('comment', {open: '{{--', close: '--}}'}),
    // Escapes, addresses, a script's event attributes and a style sheet's at-rules belong to the page.
    token(null, /@(?:@|\{\{|\{!!|(?<=\w@)|[-\w.:]{1,40}=|(?:media|import(?!\()|keyframes|font-face|supports)\b)/),
    tag('{{', '}}', php, {outputs: true}),
    tag('{!!', '!!}', php, {outputs: true}),
    outputsIf(printing, tag(/<\?(?:php|=)/, '?>', code, {marks: 'delimiter important'})),
    tag(/@verbatim\b/, '@endverbatim', [], {marks: 'keyword', guest: 'continues'}),
    tag(/@php\b(?!\s*\()/, '@endphp', php, {marks: 'keyword'}),
    token('keyword', /@(?:choice|include|json|js|lang|yield)/, {before: '(', enter: argumentList, outputs: true}),
    directive('keyword', pattern`@(?:end|else)?(?:${ownDirective})?\b(?<!@)`),
    directive('keyword call', /@\w+/),
    // The value of a component's bound attribute.
    region(null, {open: /(?=\$)(?<=\s:[\w-]{1,40}=")/, close: /(?=")/, line: true, rules: code})
  ]
})
