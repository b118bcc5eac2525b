/** The marks of a raw string's holes, which have as many braces as it has dollars, and its quotes. */
export function readRawMarks({length}: string, quotes: string): string[] {
  return ['{'.repeat(length), '}'.repeat(length), quotes]
}
