import {findNodeAtLocation, getNodeValue, type Node} from 'jsonc-parser'
import {parseJsonc, placeAfter} from '../terminal/jsonc.ts'
import {unknownName} from '../terminal/nearest.ts'
import {wholeTheme} from '../themes/terminal.ts'
import {type Config, defaultConfig, formatVersion, themes} from './config.ts'
import {parseKeys} from './keys/names.ts'

export class ConfigError extends Error {
  place: string

  constructor(message: string, textBefore: string) {
    super(message)
    this.place = placeAfter(textBefore)
  }
}

/** Lays a config file's text over the defaults. Throws a `ConfigError` at the first fault. */
export function parseConfig(text: string): Config {
  function fail({offset}: {offset: number}, message: string): never {
    throw new ConfigError(message, text.slice(0, offset))
  }

  function expect(node: Node, isRight: boolean, expected: string): void {
    if (isRight) return
    const got = node.children ? `an ${node.type}` : text.slice(node.offset, node.offset + Math.min(node.length, 40))
    const key = node.parent?.children?.[0].value
    fail(node, `Expected ${expected}${key === undefined ? '' : ` for \`${key}\``}, got ${got}`)
  }

  function entriesOf(node: Node, known?: object): [key: Node, value: Node][] {
    expect(node, node.type === 'object', 'an object')
    const entries = (node.children ?? []).map(({children}) => children as [Node, Node])
    for (const [key] of entries) {
      if (!known || Object.hasOwn(known, key.value)) continue
      fail(key, unknownName('key', key.value, Object.keys(known)).message)
    }
    return entries
  }

  /** The defaults are the schema: they have every key, each with a value of its type. */
  function merge(node: Node, target: Record<string, unknown>): void {
    for (const [{value: key}, child] of entriesOf(node, target)) {
      const old = target[key]
      if (target === config.maps) readMap(child, old as Record<string, string>)
      else if (typeof old === 'object') merge(child, old as Record<string, unknown>)
      else target[key] = readValue(child, key, typeof old)
    }
  }

  function readValue(node: Node, key: string, type: string): unknown {
    const {value} = node
    if (key === 'theme') return readTheme(node)
    if (type === 'number') {
      expect(node, value === null || (Number.isInteger(value) && value >= 0), 'a whole number or null')
    } else expect(node, node.type === type, type === 'boolean' ? 'true or false' : 'a string')
    return value ?? Number.POSITIVE_INFINITY
  }

  function readTheme(node: Node): Config['theme'] {
    if (node.type === 'object') return blaming(node, () => wholeTheme(getNodeValue(node)))
    expect(node, node.type === 'string' && Object.hasOwn(themes, node.value), '"auto", "dark", "light" or an object')
    return node.value
  }

  function readMap(node: Node, map: Record<string, string>): void {
    for (const [from, to] of entriesOf(node)) {
      expect(to, to.type === 'string', 'the name of a key')
      map[readKeys(from)] = readKeys(to)
    }
  }

  function readKeys(node: Node): string {
    blaming(node, () => parseKeys(node.value))
    return node.value
  }

  function blaming<Result>(node: Node, work: () => Result): Result {
    try {
      return work()
    } catch (error) {
      fail(node, (error as Error).message)
    }
  }

  const parsed = parseJsonc(text)
  if (parsed.fault) fail(parsed.fault, parsed.fault.message)
  const root = parsed.root as Node
  expect(root, root.type === 'object', 'an object')

  // The version comes first, since a newer format may have keys that this one lacks.
  const version = findNodeAtLocation(root, ['version']) ?? fail(root, `Expected \`"version": ${formatVersion}\``)
  expect(version, Number.isInteger(version.value) && version.value > 0, 'a whole number from 1 up')
  if (version.value > formatVersion) {
    fail(version, `Format version ${version.value} needs a newer hastlight (this one reads up to ${formatVersion})`)
  }
  const config = defaultConfig()
  merge(root, config as Config & Record<string, unknown>)
  return config
}
