import {pattern, type Rule, type Rules, type State, token} from '../../src/grammar/index.ts'
import {readBlockLang, readScriptLang, readStyleLang} from '../readers/component.ts'
import {codeAttribute, codeElement} from './html.ts'
import {attributes, comment, declaration, entity, insideTag, rawText, tag} from './tags.ts'

/** `lang`, or a `type` that is a media type, with the name of the language as its group. */
const chooser = /(?:lang|type(?=\s*=\s*["']?\w+\/))(?=\s*=\s*["']?(?:\w+\/(?:ld\+)?)?([\w-]*))/

const generics = codeAttribute(/generics?/, 'typescript')

export const voidElement = /area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr/

const plainTag = insideTag(attributes)

/** A tag whose rest depends on its name. */
function namedTag(start: RegExp, enter: (name: string) => State): Rule {
  return {...tag(start, (_bracket, _prefix, name) => enter(name)), takes: ['text', 'text', 'text']}
}

/** The rest of a start tag, and content with no expressions. The elements that `name` matches pair up in it. */
function plainElement(name: RegExp, rules: Rules): State {
  const content: State = {
    rules: () => [
      tag(pattern`<${name}(?![^\s/>])`, inner),
      {...tag(pattern`<\/${name}(?![^\s/>])`, plainTag), leave: true},
      tag(/<\/?[a-z]/i, plainTag),
      entity,
      comment
    ]
  }
  const inner = insideTag(attributes, content)
  return insideTag(rules, content)
}

/**
 * An attribute that turns expressions off in its element. `element` finds it on the line of the element's name, and
 * reads the tag's rest by `rules`. On a later line, `attribute` finds it, and all elements inside must pair up.
 */
export function verbatim(name: string, rules: Rules): {element: Rule; attribute: Rule} {
  const whole = pattern`${name}(?![^\s/>])`
  const start = pattern`<(?!(?:${voidElement}|script|style)\s)[A-Za-z][\w-]*(?=\s)[^<>]*\s${whole}`
  const paired = pattern`(?!${voidElement}(?![^\s/>]))[A-Za-z][^\s/<>]*`
  return {
    element: namedTag(start, (tagName) => plainElement(pattern`${tagName}`, rules)),
    attribute: token('attr-name', whole, {leave: true, enter: plainElement(paired, rules)})
  }
}

/** An element that holds more of the template, unless its `lang` names another language. */
function block(start: RegExp, rules: Rules): Rule {
  return namedTag(start, (name) => {
    const choose = token('attr-name', chooser, {
      leave: true,
      reads: readBlockLang,
      takes: [['template', 'raw'], 'text'],
      enter: (content, language) => insideTag(rules, content === 'raw' ? rawText(name, language) : undefined)
    })
    return insideTag([choose, rules])
  })
}

/** A block at the start of a line that only its own end tag ends. It is in this language, unless it has a `lang`. */
export function customBlock(names: RegExp, language?: string): Rule {
  return namedTag(pattern`^<${names}(?![^\s/>])`, (name) => {
    const choose = token('attr-name', chooser, {
      leave: true,
      reads: readScriptLang,
      takes: ['text'],
      enter: (chosen) => insideTag(attributes, rawText(name, chosen))
    })
    return insideTag([choose, attributes], rawText(name, language))
  })
}

/** A single-file component, given the rules for its attributes and for the expressions in its text. */
export function component(rules: Rules, expressions: Rules, verbatimAttribute?: Rule): Rules {
  const inside = insideTag([verbatimAttribute, rules])
  return [
    // A capital makes it a component, even if it is called `Style`.
    tag(/<\/?[A-Z]/, inside, 'type-name'),
    codeElement('script', [generics, rules], chooser, readScriptLang),
    codeElement('style', rules, chooser, readStyleLang),
    block(/<template(?![^\s/>])/, rules),
    tag(/<textarea(?![^\s/>])/, insideTag(rules, rawText('textarea', undefined, [expressions, entity]))),
    tag(/<\/?[a-z]/i, inside),
    expressions,
    entity,
    comment,
    declaration
  ]
}
