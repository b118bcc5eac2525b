// Cuts texts into the snippets that the model learns from and is measured on.
import type {Text} from './collect.ts'
import {labelOfSnippet, labels, plainLabels, shares} from './labels.ts'
import {anyOf, type Random, weighted} from './random.ts'

export interface Snippet {
  /** The index in `labels`. */
  label: number
  text: string
}

/** In lines. */
const lengths = [1, 2, 3, 3, 4, 5, 7, 10, 10, 14, 20, 20, 30, 30, 60]

const comment = /^\s*(?:\/\/|\/\*|\*|#+\s|#+$|--|;|%\s|"\s|!\s|\(\*|'\s|rem\s|[cC*]\s{3})/
/** Most likely a line within a long comment. */
const sentence = /^[^"=;{(<$]*(?: [a-z]+,?){6}[^"=;{(<$]*$/
const writtenText = new Set([...plainLabels, 'markdown', 'rest', 'asciidoc', 'diff', 'shell-session', 'regex'])

export const lineCountOf = (texts: Text[]): number => texts.reduce((sum, {lines}) => sum + lines.length, 0)

/** A repository's weight grows more slowly than its size, and a file's too, so that many authors get a say. */
const weightOfRepository = (texts: Text[]): number => Math.min(5000, lineCountOf(texts)) ** 0.6

/** For each label, the texts of each repository that has some. */
export function byLabel(repositories: Text[][]): Map<string, Text[][]> {
  const textsOf = (label: string) => repositories.map((texts) => texts.filter((text) => text.label === label))
  const lists = labels.map((label) => [label, textsOf(label).filter((texts) => texts.length > 0)] as const)
  return new Map(lists.filter(([, list]) => list.length > 0))
}

/** Makes a function that draws snippets, of each label by its share. */
export function createSampler(repositories: Text[][], random: Random): (length?: number) => Snippet {
  const drawers = [...byLabel(repositories)].map(([label, list]) => {
    const ofRepository = list.map((texts) => ({texts, draw: weighted(texts, ({lines}) => lines.length ** 0.6)}))
    const lines = lineCountOf(list.flat())
    // A handful of lines cannot stand for a language.
    const share = shares.get(label)! * Math.min(1, lines / 1000)
    return {share, draw: weighted(ofRepository, ({texts}) => weightOfRepository(texts))}
  })
  const drawLabel = weighted(drawers, ({share}) => share)
  return (length) => {
    for (;;) {
      const {draw} = drawLabel(random)
      for (let tries = 0; tries < 4; tries++) {
        const snippet = cut(draw(random).draw(random), length ?? anyOf(lengths, random), random)
        if (snippet) return snippet
      }
    }
  }
}

function cut({label, lines: all}: Text, length: number, random: Random): Snippet | undefined {
  const start = Math.floor(random() * Math.max(1, all.length - length + 1))
  let lines = all.slice(start, start + length)
  const comments = writtenText.has(label) ? 0 : lines.filter((line) => comment.test(line) || sentence.test(line)).length
  if (comments > lines.length * (length < 10 ? 0.5 : 0.8)) return undefined
  if (label === 'table' && random() < 0.5) lines = laidOut(random() < 0.5 ? [all[0], ...lines] : lines, random)
  // People paste code without the indentation that it had.
  if (random() < 0.3) lines = dedented(lines)
  const text = lines.join('\n')
  const own = labelOfSnippet(label, text)
  return own ? {label: labels.indexOf(own), text} : undefined
}

function dedented(lines: string[]): string[] {
  const indent = Math.min(...lines.map((line) => line.search(/\S/)))
  return lines.map((line) => line.slice(indent))
}

/** Repositories hold tables with commas, but people paste them as spreadsheets and programs print them. */
function laidOut(lines: string[], random: Random): string[] {
  const columns = 2 + Math.floor(random() * 8)
  const rows = lines.map((line) => line.replaceAll('"', '').split(/[,\t]/).slice(0, columns))
  const gap = anyOf(['\t', '\t', ';', ' ', '  ', '   ', ' | ', ' | ', ' │ ', '|'], random)
  if (gap.length === 1 && gap !== ' ') return rows.map((cells) => cells.join(gap))
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0)))
  const pad = anyOf(['padEnd', 'padEnd', 'padStart'] as const, random)
  const body = rows.map((cells) => widths.map((width, column) => (cells[column] ?? '')[pad](width)).join(gap))
  if (random() < 0.4) return body
  const rule = widths.map((width) => '-'.repeat(width)).join(gap === ' | ' ? '-+-' : gap)
  if (gap !== ' | ' || random() < 0.5) return body.toSpliced(1, 0, rule)
  const edge = `+-${rule}-+`
  return [edge, ...body.map((line) => `| ${line} |`).toSpliced(1, 0, edge), edge]
}
