// Takes labelled texts out of a repository: files by their names, and what lies within Markdown, scripts and history.
import {languageOfFile} from '../../src/detect/index.ts'
import {rows} from '../../src/generated/loaders.ts'
import {labels, learnedAs, plainLabels} from './labels.ts'
import {seeded, shuffled} from './random.ts'
import {type File, openRepository, type Source} from './repository.ts'

export interface Text {
  label: string
  /** None is blank. */
  lines: string[]
}

/** Of one label in one repository. Many authors teach more than many files by one. */
const MAX_FILES = 300
const MAX_LINES = 400

/** Larger files are seldom written by people. */
const MAX_CODE_SIZE = 400_000

/** Other people's copies, what is generated, and all that may be a highlighter's grammar or test. */
const unwanted =
  /node_modules|\.min\.|highlight|prism(?!a)|pygments|chroma|rouge|shiki|codemirror|monaco|linguist|lexers?\/|syntax\//i

/** Only a source's own rule says what these are. */
const sharedEnding = /\.(?:h|m|v|pro|cfg|prefs|t)$/i

const byAlias = new Map(rows.flatMap(([names]) => names.split(' ').map((name, _, [own]) => [name, own])))

export function collect(source: Source, folder: string): Text[] {
  const repository = openRepository(source, folder)
  const random = seeded(1)
  const counts = new Map<string, number>()
  const hasRoom = (label: string) => counts.set(label, (counts.get(label) ?? 0) + 1).get(label)! <= MAX_FILES

  const chosen = shuffled(repository.files, random).flatMap((file) => {
    const label = labelOfFile(file, source)
    return label && hasRoom(label) ? [{...file, label}] : []
  })
  const found = repository.read(chosen).flatMap((text, index) => {
    return /[\0\uFFFD]/.test(text) ? [] : partsOf(chosen[index].label, text.replace(/^\uFEFF|\r/g, ''))
  })
  found.push(['prose', repository.log('-n', '150', '--no-merges', '--format=%b').replace(notProse, '')])

  return found.flatMap(([label, text]) => {
    const lines = text.split('\n').filter((line) => line.trim() && line.length <= 1000)
    if (label === 'prose') return piecesOf(lines).map((piece) => ({label, lines: piece}))
    // The start of a file is unlike the rest, so a long one gives both.
    const skipped = Math.floor(random() * Math.max(0, lines.length - MAX_LINES))
    lines.splice(MAX_LINES / 8, skipped)
    return lines.length > 0 ? [{label, lines: lines.slice(0, MAX_LINES)}] : []
  })
}

function piecesOf(lines: string[]): string[][] {
  const count = Math.min(10, Math.ceil(lines.length / MAX_LINES))
  return Array.from({length: count}, (_, index) => lines.slice(index * MAX_LINES, (index + 1) * MAX_LINES))
}

function labelOfFile({path, size}: File, {rules}: Source): string | undefined {
  if (unwanted.test(path)) return undefined
  const ruled = rules.find(([pattern]) => pattern.test(path))?.[1]
  const label = known(ruled ?? (sharedEnding.test(path) ? undefined : languageOfFile(path)))
  return label && (size <= MAX_CODE_SIZE || plainLabels.includes(label)) ? label : undefined
}

function known(language = ''): string | undefined {
  const label = learnedAs[language] ?? language
  return labels.includes(label) ? label : undefined
}

type Part = [label: string, text: string]

const fence = /^( *)```+ *([\w+#-]*).*\n([\s\S]*?)^ *```+$/gm
const frontMatter = /^---\n[\s\S]*?\n---\n/
const notProse = /^(?:\s|[^\p{L}\n"]|\S+: |.*[{}<>=|`*_[\]\\]).*/gmu
const regexLiteral = /(?<=[(=,] ?\/)(?![/* ])(?:[^/\\\n]|\\.){12,200}(?=\/[gimsu]*[.,;)\n])/g

function partsOf(label: string, text: string): Part[] {
  if (label === 'markdown') return partsOfMarkdown(text)
  // Names mislead: Qt's translations end in `.ts`, and programs write logs in XML and JSON.
  if (label !== 'xml' && label !== 'markup' && text.startsWith('<?xml')) return []
  if (label === 'log')
    return /^\s*(?:<\w+[\s>]|\[?\s*\{)/.test(text) ? [] : [[label, text.replace(/^(?:\{|# ).*/gm, '')]]
  if (label !== 'javascript' && label !== 'typescript') return [[label, text]]
  const regexes = (text.match(regexLiteral) ?? []).filter((source) => /[\\[(]/.test(source))
  const hasJsx = label === 'javascript' && /from ['"]react['"]/.test(text)
  return [[hasJsx ? 'jsx' : label, text], ...regexes.slice(0, 20).map((source): Part => ['regex', source])]
}

/** Fences are the very kind of text that gets guessed. The Markdown keeps only the start of each. */
function partsOfMarkdown(text: string): Part[] {
  const parts: Part[] = []
  const markdown = text.replace(fence, (whole, indent, name, code) => {
    let label = known(byAlias.get(name.toLowerCase()))
    if (label === 'bash' && /^ *[$%>] /.test(code)) label = 'shell-session'
    if (label && label !== 'log') parts.push([label, code.replace(new RegExp(`^${indent}`, 'gm'), '')])
    const lines = whole.split('\n')
    return lines.length > 8 ? [...lines.slice(0, 7), lines.at(-1)].join('\n') : whole
  })
  const prose = text.replace(fence, '').replace(frontMatter, '').replace(notProse, '')
  return [...parts, ['markdown', markdown], ['prose', prose]]
}
