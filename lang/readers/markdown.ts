/**
 * The containers that a margin such as `> 1. ` stands for: their kind, the number of quote marks after the first, and
 * the indent after those, in tab stops and further columns. The margin is the last group.
 */
export function readMargin(...groups: string[]): string[] {
  const marks = groups[groups.length - 1]
  const depth = marks.split('>').length - 1
  const width = marks.replace(/.*> ?/, '').replace(/[^\t]{4}|[^\t]{0,3}\t/g, '    ').length
  return [depth ? 'quote' : marks ? 'list' : 'none', ...[depth && depth - 1, width >> 2, width % 4].map(String)]
}

/** An empty item is as wide as one with a space after its marker. */
export const readItem = (_marker: string, gap: string, marks: string): string[] => readMargin(gap ? marks : `${marks} `)

/** The language, the fence and its character, whether it is indented and how far, and the margin. */
export function readFence(...[indent, mark, _gap, language, _rest, lead]: string[]): string[] {
  const [, , stops, columns] = readMargin(lead)
  const margin = readMargin(lead.slice(0, lead.length - indent.length))
  return [language, mark, mark.charAt(0), indent ? 'indented' : 'flush', stops, columns, ...margin]
}
