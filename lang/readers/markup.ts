/** The language of a script, by its `type`. Any other type makes it a block of data. */
export function readScriptType(type: string): string[] {
  if (/json|importmap|speculationrules/i.test(type)) return ['json']
  return [/^$|^module|(?:java|ecma|j)script|babel/i.test(type) ? 'javascript' : '']
}
