// Reads a VS Code theme from its file, and from those that it includes.
import {readFileSync, realpathSync} from 'node:fs'
import {homedir} from 'node:os'
import path from 'node:path'
import {findNodeAtLocation, getNodeValue, type Node} from 'jsonc-parser'
import {decodeOrRefuse} from '../terminal/decode.ts'
import {parseJsonc, placeAfter} from '../terminal/jsonc.ts'
import {reasonOf} from '../terminal/problems.ts'
import type {Theme} from '../themes/types.ts'
import {fromVsCode} from '../themes/vscode/from-vscode.ts'
import {readTheme} from '../themes/vscode/read.ts'

interface Layer {
  type: unknown
  colors: Record<string, unknown>
  tokenColors: unknown[]
}

const fields = ['colors', 'tokenColors', 'settings', 'include']

export function readThemeFile(given: string): Theme {
  // A shell leaves the tilde in `--theme=~/a.json`, and in a quoted variable.
  const file = given.replace(/^~(?=[/\\])/, homedir)
  return fromVsCode(readLayers(file, file, []))
}

/** `subject` is blamed if the file cannot be read. `including` has the real paths of the files that led to it. */
function readLayers(file: string, subject: string, including: string[]): Layer {
  const text = blaming(subject, () => decodeOrRefuse(readFileSync(file)))
  const real = realPathOf(file)
  if (including.includes(real)) throw new Error(`${subject}: the files include each other in a circle`)

  const root = parse(file, text)
  const json = getNodeValue(root)
  if (including.length === 0 && fields.every((field) => json[field] === undefined)) {
    throw new Error(`${file}: is not a colour theme: it has no \`colors\`, \`tokenColors\` or \`include\``)
  }
  const own = blaming(file, () => layerOf(json))
  const include = findNodeAtLocation(root, ['include'])
  if (!include || include.value === null || include.value === '') return own

  const place = placeOf(file, text, include.offset)
  if (include.type !== 'string') throw new Error(`${place}: Expected a path for \`include\``)
  const included = path.resolve(path.dirname(real), include.value.replaceAll('\\', '/'))
  return merge(readLayers(included, `${place}: cannot include \`${include.value}\``, [...including, real]), own)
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
