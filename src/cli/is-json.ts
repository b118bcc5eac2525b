import {visit} from 'jsonc-parser'

/** Whether whole lines are JSON, a value on each line, or the start of JSON whose end has not yet been read. */
export function isJson(lines: string): boolean {
  const text = lines.trimEnd()
  return parses(text) || text.split(/\n+/).every(parses) || isCutJson(text)
}

function parses(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** Its only fault is that it ends. A bracket alone could start much else. */
function isCutJson(text: string): boolean {
  let firstFault = Infinity
  try {
    visit(text, {onError: (_, offset) => (firstFault = Math.min(firstFault, offset))}, {disallowComments: true})
  } catch {
    return false // It is nested too deeply for the parser's stack.
  }
  return firstFault === text.length && /\w/.test(text)
}
