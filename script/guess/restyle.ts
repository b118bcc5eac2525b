// Rewrites snippets in other people's habits, so that the model learns a language and not its usual formatter.
import {labels} from './labels.ts'
import type {Random} from './random.ts'
import type {Snippet} from './snippets.ts'

const braced = 'c cpp csharp java objectivec javascript typescript php perl dart d haxe glsl css scss less powershell'
const scripts = 'javascript typescript python ruby php perl lua r'
const spaced = `${braced} ${scripts} kotlin swift rust scala sql`

const toSnakeCase = (name: string): string => name.replace(/[A-Z]/g, '_$&').toLowerCase()

/** The languages that allow a habit, how many snippets get it, and the rewriting. */
const habits: [languages: string, share: number, rewrite: (text: string) => string][] = [
  [`${spaced} bash json markup xml`, 0.12, (text) => text.replace(/^ +/gm, '\t')],
  [`${spaced} bash json markup xml go`, 0.12, (text) => text.replace(/^\t+/gm, '    ')],
  [`${braced} sql markup lua`, 0.04, (text) => text.replace(/^[ \t]+/gm, '')],
  [braced, 0.1, (text) => text.replace(/^([ \t]*)(\S.*) \{$/gm, '$1$2\n$1{')],
  [braced, 0.15, (text) => text.replace(/\n[ \t]*\{$/gm, ' {')],
  [spaced, 0.1, (text) => text.replace(/\b(if|for|while|switch|catch|function) \(/g, '$1(').replaceAll(') {', '){')],
  [spaced, 0.05, (text) => text.replace(/(?<=\S) (=|==|\+|<|\+=) |(,) /g, '$1$2')],
  [spaced, 0.03, (text) => text.replace(/\((?=[^\s)])/g, '( ').replace(/(?<=[^\s(])\)/g, ' )')],
  [`${scripts} yaml`, 0.2, (text) => text.replace(/['"]/g, (quote) => (quote === '"' ? "'" : '"'))],
  [spaced, 0.12, (text) => text.replace(/\b[a-z]+(?:[A-Z][a-z]+)+\b/g, toSnakeCase)],
  [spaced, 0.12, (text) => text.replace(/(?<=[a-z]{2})_([a-z])(?=[a-z])/g, (_, letter) => letter.toUpperCase())],
  ['javascript typescript', 0.1, (text) => text.replace(/;$/gm, '')],
  ['sql', 0.1, (text) => text.toLowerCase()],
  ['sql', 0.05, (text) => text.toUpperCase()]
]

const habitsOf = labels.map((label) => habits.filter(([languages]) => languages.split(' ').includes(label)))

export function restyled({label, text}: Snippet, random: Random): Snippet {
  for (const [, share, rewrite] of habitsOf[label]) if (random() < share) text = rewrite(text)
  return {label, text}
}
