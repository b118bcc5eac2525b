/** A token's classes as a number, so that tokens fit in a typed array. 0 is plain text. */
export type Style = number

/** The classes of each style, separated by spaces. */
export const styles: string[] = ['', 'bidi-control']

export const BIDI_CONTROL: Style = 1

const known = /* @__PURE__ */ new Map<string, Style>()

export function styleOf(classes: string | null | undefined): Style {
  if (!classes) return 0
  if (!known.has(classes)) known.set(classes, styles.push(classes) - 1)
  return known.get(classes) as Style
}
