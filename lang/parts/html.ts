import {type Rule, type Rules, region, token} from '../../src/grammar/index.ts'
import {
  anyTag,
  attributes,
  attributeValue,
  cdata,
  comment,
  declaration,
  entity,
  insideTag,
  rawText,
  startTag
} from './tags.ts'

/** In code, `a&&b;` holds none. */
export const entityInCode = token('entity', /(?<!&)&#?\w+;/)

/** An attribute whose value is in another language, but for what `rules` take. */
export function codeAttribute(name: RegExp, embed: string, rules?: Rules): Rules {
  const named = Symbol()
  return [
    attributeValue({embed, rules: [entityInCode, rules]}, named),
    token('attr-name', name, {before: '=', sets: named})
  ]
}

export const htmlAttributes: Rules = [codeAttribute(/style/i, 'css'), codeAttribute(/on\w+/i, 'javascript'), attributes]

/** An element that holds code. `reads` tells the language from what `chooser` captures after an attribute's name. */
export function codeElement(name: string, rules: Rules, chooser: RegExp, reads: (value: string) => string[]): Rule {
  const chosen = (language: string) => insideTag(rules, rawText(name, language))
  const choose = token('attr-name', chooser, {leave: true, reads, takes: ['text'], enter: chosen})
  return startTag(new RegExp(name, 'i'), insideTag([choose, rules], rawText(name, reads('')[0])))
}

/** An element that holds no tags, and nothing but what `inText` finds. */
function textElement(names: RegExp, rules: Rules, inText?: Rules): Rule {
  const enter = (_bracket: string, name: string) => insideTag(rules, rawText(name, undefined, inText))
  return {...startTag(names, enter), takes: ['text', 'text']}
}

/**
 * All of HTML, with the given rules for attributes. Those for scripts and styles must come first.
 * A template language gives the `expressions` that even a title may hold.
 */
export function html(rules: Rules, expressions?: Rules): Rules {
  return [
    textElement(/textarea|title/i, rules, [expressions, entity]),
    textElement(/xmp|iframe|noembed|noframes/i, rules),
    anyTag(/[a-z]/i, rules),
    entity,
    comment,
    cdata,
    declaration,
    region('comment', {open: /<!|<\/(?=.)/, close: '>'}),
    // HTML ends an instruction at the first `>`, but PHP is gone before a browser reads the page.
    region('prolog', {open: /<\?(?:php|=)/, close: '?>'}),
    region('prolog', {open: '<?', close: '>'})
  ]
}
