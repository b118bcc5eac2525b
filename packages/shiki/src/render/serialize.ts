import {hastToHtml} from '@shikijs/core'
import type {Element, Root, RootContent} from 'hast'
import {escapeAttribute, escapeText} from '../../../../src/render/escape.ts'

/** Gives what hast-util-to-html does, and leaves to it each node that is not of the few kinds which Shiki makes. */
export function serialize(parent: Root | Element): string {
  const nodes: RootContent[] = parent.children
  let html = ''
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (node.type === 'text') html += /[&<]/.test(node.value) ? escapeText(node.value) : node.value
    else html += (node.type === 'element' && usualElement(node)) || hastToHtml(node)
  }
  return html
}

function usualElement(node: Element): string | undefined {
  const {tagName, properties, children} = node
  if ((tagName !== 'span' && tagName !== 'code' && tagName !== 'pre') || !children) return undefined
  let attributes = ''
  for (const name in properties) {
    const value = properties[name]
    const text = name === 'class' && Array.isArray(value) ? value.join(' ').trim() : value
    if (typeof text !== 'string' || !(name === 'style' || name === 'class' || plainName.test(name))) return undefined
    attributes += ` ${name}="${escapeAttribute(text)}"`
  }
  return `<${tagName}${attributes}>${serialize(node)}</${tagName}>`
}

/** Attributes that are written as they are named, and that are no flags. */
const plainName = /^(?:tabindex|dir|id|title|v-pre|data-[a-z]+(?:-[a-z]+)*)$/
