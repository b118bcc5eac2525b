/** A token's classes as a number, so that tokens fit in a typed array. 0 is plain text. */
export type Style = number

/** The classes of each style, separated by spaces. */
export const styles: string[] = ['', 'bidi-control']

export const BIDI_CONTROL: Style = 1

export function styleOf(classes: string | null | undefined): Style {
  const known = styles.indexOf(classes ?? '')
  return known < 0 ? styles.push(classes as string) - 1 : known
}
