/** Whether a string is raw or of bytes, whether it has fields, and its quote. */
export function readPrefix(letters: string, quote: string): string[] {
  return [
    /r/i.test(letters) ? 'raw' : /b/i.test(letters) ? 'bytes' : '',
    /[ft]/i.test(letters) ? 'fields' : '',
    quote || '"'
  ]
}
