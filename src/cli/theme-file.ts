// Reads a theme from its file: one of ours, or one of VS Code's with those that it includes.
import {readFileSync, realpathSync} from 'node:fs'
import {homedir} from 'node:os'
import path from 'node:path'
import {findNodeAtLocation, getNodeValue, type Node} from 'jsonc-parser'
import {decodeOrRefuse} from '../terminal/decode.ts'
import {parseJsonc, placeAfter} from '../terminal/jsonc.ts'
import {reasonOf} from '../terminal/problems.ts'
import {wholeTheme} from '../themes/terminal.ts'
import type {Theme} from '../themes/types.ts'
import {fromVsCode} from '../themes/vscode/from-vscode.ts'
import {readTheme} from '../themes/vscode/read.ts'

interface Layer {
  type: unknown
  colors: Record<string, unknown>
  tokenColors: unknown[]
}

interface Source {
  file: string
  subject: string
  text: string
  root: Node
}

const vsCodeFields = ['colors', 'tokenColors', 'settings', 'include']

export function readThemeFile(given: string): Theme {
  // A shell leaves the tilde in `--theme=~/a.json`, and in a quoted variable.
  const file = given.replace(/^~(?=[/\\])/, homedir)
  const source = read(file, file)
  const json = getNodeValue(source.root)
  if (vsCodeFields.some((field) => json[field] !== undefined)) return fromVsCode(layersOf(source, []))
  if (json.tokens !== undefined) return blaming(file, () => wholeTheme(json))
  throw new Error(`${file}: is not a colour theme: it has no \`tokens\`, \`colors\`, \`tokenColors\` or \`include\``)
}

/** `subject` is blamed if the file cannot be read. */
function read(file: string, subject: string): Source {
  const text = blaming(subject, () => decodeOrRefuse(readFileSync(file)))
  return {file, subject, text, root: parse(file, text)}
}

/** `including` has the real paths of the files that led to this one. */
function layersOf({file, subject, text, root}: Source, including: string[]): Layer {
  const real = realPathOf(file)
  if (including.includes(real)) throw new Error(`${subject}: the files include each other in a circle`)
  const own = blaming(file, () => layerOf(getNodeValue(root)))
  const include = findNodeAtLocation(root, ['include'])
  if (!include || include.value === null || include.value === '') return own

  const place = placeOf(file, text, include.offset)
  if (include.type !== 'string') throw new Error(`${place}: Expected a path for \`include\``)
  const included = path.resolve(path.dirname(real), include.value.replaceAll('\\', '/'))
  return merge(layersOf(read(included, `${place}: cannot include \`${include.value}\``), [...including, real]), own)
}

/** A pipe, as from `<(…)`, has none. */
function realPathOf(file: string): string {
  try {
    return realpathSync(file)
  } catch {
    return path.resolve(file)
  }
}

function parse(file: string, text: string): Node {
  if (/^\s*</.test(text)) throw new Error(`${file}: is XML, such as a .tmTheme, but only themes in JSON are read`)
  const {root, fault} = blaming(file, () => parseJsonc(text))
  if (fault) throw new Error(`${placeOf(file, text, fault.offset)}: is not JSON: ${fault.message.toLowerCase()}`)
  if (root?.type !== 'object') throw new Error(`${file}: is not a colour theme: it holds no JSON object`)
  return root
}

/** Each file is checked alone, so that an error counts rules as that file does. */
function layerOf({type, colors, tokenColors, settings}: Record<string, unknown>): Layer {
  if (typeof tokenColors === 'string')
    throw new Error('`tokenColors` names a .tmTheme, but only themes in JSON are read')
  readTheme({colors: colors ?? {}, tokenColors, settings})
  const rules = tokenColors ?? (Array.isArray(settings) ? settings : [])
  return {type, colors: (colors ?? {}) as Layer['colors'], tokenColors: rules as unknown[]}
}

function merge(base: Layer, own: Layer): Layer {
  // A rule with no scope wins over `colors`, which the included file's must not do over those of the including one.
  const editor = {settings: {foreground: own.colors['editor.foreground'], background: own.colors['editor.background']}}
  return {
    type: own.type ?? base.type,
    colors: {...base.colors, ...own.colors},
    tokenColors: [...base.tokenColors, editor, ...own.tokenColors]
  }
}

function placeOf(file: string, text: string, offset: number): string {
  return `${file}:${placeAfter(text.slice(0, offset))}`
}

function blaming<Result>(subject: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw new Error(`${subject}: ${reasonOf(error)}`, {cause: error})
  }
}
