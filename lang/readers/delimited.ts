const partners: Record<string, string | undefined> = {'(': ')', '[': ']', '{': '}', '<': '>'}

/** What closes a literal that `open` began: a bracket's partner, or else the same mark. */
export const closerOf = (open: string): string => partners[open] ?? open

export const readCloser = (open: string): string[] => [closerOf(open)]

/** The kind of a delimiter that a literal's writer chose, and its two marks. */
export function readDelimiter(open: string): string[] {
  const close = closerOf(open)
  return [close !== open ? 'bracket' : open === '\\' ? 'backslash' : 'mark', open, close]
}

/** Whether a heredoc's label may be indented, whether its body expands, and the label without its quotes. */
export function readLabel(opener: string, label: string): string[] {
  const end = label.replace(/^\\|^(["'`])(.*)\1$/, '$2')
  return [opener === '<<' ? 'flush' : 'indented', /^['\\]/.test(label) ? 'literal' : 'expanded', end]
}
