// Checks a config and turns it into tables of complete rules, without touching it.
import type {Config, Surround, Transform} from './types.ts'

type CompleteRule = Transform | Required<Surround>

/** The rules of one token type. */
export interface Table {
  byText: Map<string, CompleteRule> | undefined
  otherwise: CompleteRule
}

type ParsedRule = Surround | Transform | undefined

const unchanged = {_before: '', _after: ''}

/** The original redeyed writes these links into any config it is given, such as a theme shared with cardinal. */
const links = ['_parent', '_root']

export function compileConfig(config: Config): Map<string, Table> {
  if (!isObject(config)) throw invalid('config', 'an object of token types', config)
  const rootDefault = parseRule(config._default, undefined, '_default')
  const tables = new Map<string, Table>()
  for (const type of Object.keys(config)) {
    const rules = config[type]
    if (type === '_default' || !rules) continue
    if (!isObject(rules)) throw invalid(`config.${type}`, "an object of rules, such as {_default: '<:>'}", rules)
    const typeDefault = parseRule(rules._default, type, '_default')
    const table: Table = {byText: undefined, otherwise: unchanged}
    for (const text of Object.keys(rules)) {
      if (text === '_default') table.otherwise = typeDefault ? complete(typeDefault, undefined, rootDefault) : unchanged
      else if (rules[text] !== config || !links.includes(text)) {
        const rule = parseRule(rules[text], type, text)
        if (!rule) continue
        table.byText ??= new Map()
        table.byText.set(text, complete(rule, typeDefault, rootDefault))
      }
    }
    tables.set(type, table)
  }
  return tables
}

function parseRule(rule: unknown, type: string | undefined, text: string): ParsedRule {
  if (rule === undefined || rule === null || rule === false || rule === '' || rule === ':') return undefined
  if (typeof rule === 'function') return rule as Transform
  if (typeof rule === 'string') {
    const colon = rule.indexOf(':')
    if (colon < 0) return {_before: rule, _after: ''}
    if (!rule.includes(':', colon + 1)) return {_before: rule.slice(0, colon), _after: rule.slice(colon + 1)}
    throw invalid(keyOf(type, text), "'before:after' with one colon, or else {_before, _after}", rule)
  }
  if (!isObject(rule)) throw invalid(keyOf(type, text), "'before:after', {_before, _after} or a function", rule)
  for (const name of Object.keys(rule)) {
    if (links.includes(name)) continue
    if (name !== '_before' && name !== '_after') {
      throw new TypeError(`Unknown key \`${keyOf(type, text)}.${name}\`: expected \`_before\` or \`_after\``)
    }
    const half = rule[name]
    if (half && typeof half !== 'string') throw invalid(`${keyOf(type, text)}.${name}`, 'a string', half)
  }
  return rule
}

/** How an error names a rule. */
function keyOf(type: string | undefined, text: string): string {
  const owner = type === undefined ? 'config' : `config.${type}`
  return /^\w+$/.test(text) ? `${owner}.${text}` : `${owner}[${JSON.stringify(text)}]`
}

/** Takes each half from the first rule that has it. */
function complete(rule: Surround | Transform, typeDefault: ParsedRule, rootDefault: ParsedRule): CompleteRule {
  if (typeof rule === 'function') return rule
  const [ofType, ofRoot] = [halvesOf(typeDefault), halvesOf(rootDefault)]
  return {
    _before: rule._before || ofType._before || ofRoot._before || '',
    _after: rule._after || ofType._after || ofRoot._after || ''
  }
}

const halvesOf = (rule: ParsedRule): Surround => (typeof rule === 'object' ? rule : unchanged)

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function invalid(key: string, expected: string, value: unknown): TypeError {
  return new TypeError(`Expected \`${key}\` to be ${expected}, got ${describe(value)}`)
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'an array'
  return isObject(value) ? 'an object' : String(value)
}
