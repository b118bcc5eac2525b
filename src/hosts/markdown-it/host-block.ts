// Finds markdown-it's own block in what other plugins have made of it.
import type {Properties} from 'hast'

export interface HostBlock {
  before: string
  after: string
  attributes: {pre: Properties; code: Properties}
}

const attribute = /([^\s=]+)(?:="([^"]*)")?/g
const characters: Record<string, string> = {'&amp;': '&', '&gt;': '>', '&lt;': '<', '&quot;': '"'}

/** `content` is the code as markdown-it escapes it. There is no such block if a plugin has drawn something else. */
export function findHostBlock(html: string, content: string): HostBlock | undefined {
  const ending = `>${content}</code></pre>`
  const end = html.indexOf(ending)
  const start = html.lastIndexOf('<pre', end)
  const [, pre, code] = /^<pre((?:\s[^>]*)?)><code([^>]*)$/.exec(html.slice(start, end)) ?? []
  if (end < 0 || start < 0 || pre === undefined) return findAnyBlock(html)
  return {
    before: html.slice(0, start),
    after: html.slice(end + ending.length),
    attributes: {pre: propertiesOf(pre), code: propertiesOf(code)}
  }
}

/** Another highlighter's block gives way, with its attributes. */
function findAnyBlock(html: string): HostBlock | undefined {
  const start = html.search(/<pre[\s>]/)
  const end = html.indexOf('</pre>', start)
  if (start < 0 || end < 0) return undefined
  return {before: html.slice(0, start), after: html.slice(end + '</pre>'.length), attributes: {pre: {}, code: {}}}
}

function propertiesOf(attributes: string): Properties {
  const properties: Properties = {}
  for (const [, name, escaped = ''] of attributes.matchAll(attribute)) {
    const value = escaped.replace(/&\w+;/g, (reference) => characters[reference] ?? reference)
    if (name === 'class') properties.className = value.match(/\S+/g) ?? []
    else properties[name === 'tabindex' ? 'tabIndex' : name] = value
  }
  return properties
}
