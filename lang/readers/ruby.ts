import {readDelimiter} from './delimited.ts'

const forms: Record<string, string | undefined> = {i: 'literal', q: 'literal', r: 'regex', s: 'symbol', w: 'literal'}

/** The form of a literal such as `%w[a b]`, and its delimiter. */
export const readPercent = (letter: string, open: string): string[] => [
  forms[letter] ?? 'expanded',
  ...readDelimiter(open)
]
