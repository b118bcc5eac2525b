/** Every control character but tab and line feed, and those that reorder the text around them. */
export const controls = /[\0-\x08\x0B-\x1F\x7F-\x9F\u202A-\u202E\u2066-\u2069]/g

/** Sets colours and font styles. grep and GCC paint the rest of the line with it, and `tput` resets the character set. */
const rendition = /(?:\x1b\(B)?(?:\x1b\[|\x9b)(?<parameters>[\d:;]*)m(?:\x1b\[0?K|\x0f)?/u

/** Starts or ends a link. What does not look like an address could be code, and is not taken for one. */
const link = /(?:\x1b\]|\x9d)8;(?:\w+=[\w.:=-]*)?;(?:[A-Za-z][\w+.-]*:[^\p{C}\s"*<>`]*)?(?:\x07|\x9c|\x1b\\)/u

/** What a manual prints first, and then strikes over. A wide character may take two steps back. */
const firstStrikes = [
  /_\x08(?=\P{C})|__\x08\x08(?=[^\p{C} -~])/u, // underlined
  /(?<narrow>\P{C}\p{M}{0,8})\x08(?=\k<narrow>)|(?<wide>[^\p{C} -~])\x08\x08(?=\k<wide>)/u, // bold
  /(?<= | \+\x08)\+\x08(?=o(?:\x08o)? )/u // a bullet
]

const anyOf = (patterns: RegExp[]) => new RegExp(patterns.map(({source}) => source).join('|'), 'gu')

/**
 * Matches what only styles a terminal's output, and so can be dropped without hiding any of it: colours, which have
 * the group `parameters`, links' addresses and a manual's overstriking.
 */
export function stylingIn(text: string): RegExp {
  // Overstriking is tried at every character, so text without it is spared that.
  return anyOf(text.includes('\b') ? [rendition, link, ...firstStrikes] : [rendition, link])
}

/** Replaces control characters by their pictures, such as ␛, or by their code where Unicode has no picture. */
export function showControls(text: string): string {
  // Most texts have none, and are short, so that setting up to replace would take most of the time.
  if (text.search(controls) < 0) return text
  return text.replace(controls, (character) => {
    const code = character.charCodeAt(0)
    if (code < 0x20) return String.fromCharCode(0x2400 + code)
    return code === 0x7f ? '␡' : `<${code.toString(16).toUpperCase()}>`
  })
}
