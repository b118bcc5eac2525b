// Makes `pre > code > span.line > span` of tokens, and shows each element to the transformers as it is finished.
import {addClassToHast, getTokenStyleObject, stringifyTokenStyle} from '@shikijs/core'
import type {
  CodeToHastRenderOptions,
  ShikiTransformer,
  ShikiTransformerContext,
  ShikiTransformerContextSource,
  ThemedToken
} from '@shikijs/types'
import type {ElementContent, Properties, Root} from 'hast'
import {createElement} from '../../../../src/block/elements.ts'
import {hooksOf, runHooks} from './hooks.ts'

export function cssOf(token: ThemedToken): string {
  if (token.htmlStyle) return stringifyTokenStyle(token.htmlStyle)
  if (token.fontStyle || token.bgColor) return stringifyTokenStyle(getTokenStyleObject(token))
  return token.color ? `color:${token.color}` : ''
}

type Context = {-readonly [Key in keyof ShikiTransformerContext]: ShikiTransformerContext[Key]}

export function writeTree(
  tokens: ThemedToken[][],
  options: CodeToHastRenderOptions,
  outer: ShikiTransformerContextSource,
  transformers: readonly ShikiTransformer[]
): Root {
  const children: ElementContent[] = []
  const made: Omit<Context, 'meta' | 'source' | 'codeToHast' | 'codeToTokens'> = {
    structure: 'classic',
    addClassToHast,
    tokens,
    options: options as Context['options'],
    root: {type: 'root', children: []},
    pre: {type: 'element', tagName: 'pre', properties: propertiesOfPre(options), children: [], data: options.data},
    code: createElement('code', {}, children),
    lines: []
  }
  const context: Context = Object.assign({}, outer, made)
  const spanHooks = hooksOf(transformers, 'span')
  const lineHooks = hooksOf(transformers, 'line')

  for (let number = 1; number <= tokens.length; number++) {
    if (number > 1) children.push({type: 'text', value: '\n'})
    const spans: ElementContent[] = []
    let line = createElement('span', {class: 'line'}, spans)
    let column = 0
    for (const token of tokens[number - 1]) {
      let span = createElement('span', propertiesOfToken(token), [{type: 'text', value: token.content}])
      for (const hook of spanHooks) span = hook.call(context, span, number, column, line, token) || span
      spans.push(span)
      column += token.content.length
    }
    for (const hook of lineHooks) line = hook.call(context, line, number) || line
    context.lines.push(line)
    children.push(line)
  }

  // A hook that replaces an element does so for the next hook's `this` too.
  for (const hook of hooksOf(transformers, 'code')) context.code = hook.call(context, context.code) || context.code
  context.pre.children.push(context.code)
  for (const hook of hooksOf(transformers, 'pre')) context.pre = hook.call(context, context.pre) || context.pre
  context.root.children.push(context.pre)
  return runHooks(hooksOf(transformers, 'root'), context, context.root)
}

function propertiesOfToken(token: ThemedToken): Properties {
  const style = cssOf(token)
  if (token.htmlAttrs) return style ? {...token.htmlAttrs, style} : {...token.htmlAttrs}
  return style ? {style} : {}
}

function propertiesOfPre({themeName, rootStyle, bg, fg, tabindex = '0', meta}: CodeToHastRenderOptions): Properties {
  const properties: Properties = {class: `shiki ${themeName || ''}`}
  if (rootStyle !== false) properties.style = rootStyle ?? `background-color:${bg};color:${fg}`
  if (tabindex !== false && tabindex !== null) properties.tabindex = String(tabindex)
  for (const name in meta) if (name[0] !== '_') properties[name] = meta[name]
  return properties
}
