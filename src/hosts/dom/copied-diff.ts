import {isDeleted, type Line, tokensOf} from './copied-lines.ts'

const indentOf = (text: string): number => text.search(/[^ ]|$/)
const isAdded = (text: string): boolean => text.startsWith('+')
const asShown = (text: string): string => text.replace(/^\+/, ' ')

/** The text after a change. A tool's diff has a column for signs. One that a person wrote may have none, or two. */
export function newSideOf(lines: Line[]): string[] {
  const isHeading = (line: Line) =>
    line.element ? tokensOf(line, 'coord').length > 0 : /^(?:@@|\+{3} |diff -|index \w+\.\.)/.test(line.text)
  const firstHunk = lines.findIndex(({text}) => text.startsWith('@@'))
  const texts = lines
    .slice(firstHunk + 1)
    .filter((line) => !isHeading(line) && !isDeleted(line) && !/^(?:-|\\ )/.test(line.text))
    .map(({text}) => text)
  if (firstHunk >= 0) return texts.flatMap((text) => (/^[^+ ]/.test(text) ? [] : text.slice(1)))
  const filled = texts.filter((text) => asShown(text).trim())
  const hasColumn = filled.every((text) => /^[+ ]/.test(text))
  const width = hasColumn ? widthOfColumn(filled) : widthOfSigns(filled)
  return texts.map((text) => {
    if (!hasColumn && !isAdded(text)) return text
    const shown = asShown(text)
    return text === '+' ? '' : shown.slice(/^ \t/.test(shown) ? 1 : Math.min(width, indentOf(shown)))
  })
}

/** Where every line starts with a sign or a space: how many columns are no part of the code. */
function widthOfColumn(texts: string[]): number {
  const indents = texts.map(asShown).map(indentOf)
  if (indents.includes(2) && !indents.includes(1)) return 2
  return indents.every((indent) => indent % 2 === 0) ? 0 : 1
}

/** The same where only changed lines have a sign. It stands in place of a space, unless that gives unlikely indents. */
function widthOfSigns(texts: string[]): number {
  // `+ a` right under an outermost line that opens nothing is outermost too.
  const isOutermost = (text: string, index: number) =>
    /^\+ \S/.test(text) && (index === 0 || /^[^\s+].*(?<![{[(:>,\\]|do|then)$/.test(texts[index - 1]))
  if (texts.some(isOutermost)) return 2
  const known = new Set(texts.filter((text) => !isAdded(text)).map(indentOf))
  const added = texts.filter(isAdded).map(asShown).map(indentOf)
  const countFitting = (width: number) =>
    added.filter((indent) => known.has(indent - width) || (indent - width) % 2 === 0).length
  return countFitting(1) > countFitting(0) ? 1 : 0
}
