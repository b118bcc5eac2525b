/** Every control character but tab and line feed, and those that reorder the text around them. */
export const controls = /[\0-\x08\x0B-\x1F\x7F-\x9F\u202A-\u202E\u2066-\u2069]/g

/** A control sequence; a string such as a title or a link, which ends with its line at the latest; any other escape. */
export const escapeSequences =
  /(?:\x1b\[|\x9b)([0-?]*)([ -/]*[@-~]?)|(?:\x1b[P\]X^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\x9c\n]*(?:[\x07\x9c]|\x1b\\)?|\x1b[ -/]*[0-~]?/g

/** Replaces control characters by their pictures, such as ␛, or by their code where Unicode has no picture. */
export function showControls(text: string): string {
  return text.replace(controls, (character) => {
    const code = character.charCodeAt(0)
    if (code < 0x20) return String.fromCharCode(0x2400 + code)
    return code === 0x7f ? '␡' : `<${code.toString(16).toUpperCase()}>`
  })
}
