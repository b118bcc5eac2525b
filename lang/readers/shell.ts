/** The operator, whether the delimiter is quoted in any part, and the delimiter without its quotes. */
export function readHeredoc(operator: string, _gap: string, delimiter: string): string[] {
  const end = delimiter.replace(/\\(.)|(['"])(.*?)\2/g, '$1$3')
  return [operator, end === delimiter ? 'bare' : 'quoted', end]
}
