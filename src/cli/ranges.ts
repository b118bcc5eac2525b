import type {Span} from './print/stretches.ts'

/** The forms that bat has, each with the lines that its numbers mean. */
const forms: [form: string, span: (...numbers: number[]) => Span][] = [
  ['N', (line) => [line, line]],
  ['N:N', (from, to) => [from, to]],
  [':N', (to) => [0, to]],
  ['N:', (from) => [from, Infinity]],
  ['N:+N', (from, more) => [from, from + more]],
  [':+N', (to) => [0, to]],
  ['N:-N', (to, more) => around(to, to, more, 0)],
  ['N::N', (line, more) => around(line, line, more, more)],
  ['N:N:N', (from, to, more) => around(from, to, more, more)],
  ['-N:', (count) => (count > 0 ? [-count, Infinity] : [0, 0])],
  [':-N', (count) => [0, count > 0 ? -count - 1 : Infinity]]
]

function around(from: number, to: number, before: number, after: number): Span {
  return [Math.max(0, from - before), to + after]
}

/** There is no line 0, but scripts give it to mean none, or the start. */
export function parseRange(flag: string, text: string): Span {
  const given = text.replace(/\d+|N/g, (part) => (part === 'N' ? '?' : 'N'))
  const numbers = (text.match(/\d+/g) ?? []).map((digits) => Math.min(Number(digits), Number.MAX_SAFE_INTEGER))
  const span = forms.find(([form]) => form === given)?.[1](...numbers)
  if (!span) throw new Error(`Expected lines such as 40, 30:40, :40, 40: or 30:+10 for ${flag}, got \`${text}\``)
  if (given.startsWith('N:N') && numbers[0] > numbers[1]) throw new Error(`${flag} \`${text}\` ends before it starts`)
  return span
}
