/** Whether a margin has any width, and its width. */
export const readWidth = ({length}: string): string[] => [length > 0 ? 'indented' : '', String(length)]

/** Whether a block scalar's header gives its indentation, and that digit. */
export const readHeader = (digit: string): string[] => [digit && 'given', digit]
