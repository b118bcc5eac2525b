/** Where Unicode keeps a variant. The numbers are code points. */
interface Block {
  aliases: readonly string[]
  /** `A`; the other capitals follow it. */
  upper: number
  /** `a`, unless it comes straight after `Z`. The same as `upper` where there is one letter case. */
  lower?: number
  /** `1`, if there are digits; `2` to `9` follow it. */
  one?: number
  /** `0`, unless it comes straight before `1`. */
  zero?: number
  /** Letters that Unicode already had in Letterlike Symbols, and left a hole for in the block. */
  holes?: Readonly<Record<string, string>>
}

const blocks = {
  monospace: {aliases: ['m'], upper: 0x1d670, one: 0x1d7f7},
  bold: {aliases: ['b'], upper: 0x1d400, one: 0x1d7cf},
  italic: {aliases: ['i'], upper: 0x1d434, holes: {h: 'ℎ'}},
  'bold italic': {aliases: ['bi'], upper: 0x1d468},
  script: {
    aliases: ['c'],
    upper: 0x1d49c,
    holes: {B: 'ℬ', E: 'ℰ', F: 'ℱ', H: 'ℋ', I: 'ℐ', L: 'ℒ', M: 'ℳ', R: 'ℛ', e: 'ℯ', g: 'ℊ', o: 'ℴ'}
  },
  'bold script': {aliases: ['bc'], upper: 0x1d4d0},
  gothic: {aliases: ['g'], upper: 0x1d504, holes: {C: 'ℭ', H: 'ℌ', I: 'ℑ', R: 'ℜ', Z: 'ℨ'}},
  'gothic bold': {aliases: ['gb', 'bg'], upper: 0x1d56c},
  doublestruck: {
    aliases: ['d'],
    upper: 0x1d538,
    one: 0x1d7d9,
    holes: {C: 'ℂ', H: 'ℍ', N: 'ℕ', P: 'ℙ', Q: 'ℚ', R: 'ℝ', Z: 'ℤ'}
  },
  sans: {aliases: ['s'], upper: 0x1d5a0, one: 0x1d7e3},
  'bold sans': {aliases: ['bs'], upper: 0x1d5d4, one: 0x1d7ed},
  'italic sans': {aliases: ['is'], upper: 0x1d608},
  'bold italic sans': {aliases: ['bis'], upper: 0x1d63c},
  circled: {aliases: ['o'], upper: 0x24b6, one: 0x2460, zero: 0x24ea},
  'circled negative': {aliases: ['on'], upper: 0x1f150, lower: 0x1f150, one: 0x2776, zero: 0x24ff},
  squared: {aliases: ['q'], upper: 0x1f130, lower: 0x1f130},
  'squared negative': {aliases: ['qn'], upper: 0x1f170, lower: 0x1f170},
  // `paranthesis` is unilight's spelling. Unicode has no zero in parentheses, so it stays ASCII.
  parenthesis: {aliases: ['p', 'paranthesis'], upper: 0x1f110, lower: 0x249c, one: 0x2474, zero: 0x30},
  fullwidth: {aliases: ['w'], upper: 0xff21, lower: 0xff41, one: 0xff11}
} as const satisfies Record<string, Block>

type VariantName = keyof typeof blocks

/** A Unicode alphabet, by name (`'bold sans'`) or alias (`'bs'`). */
export type Variant = VariantName | (typeof blocks)[VariantName]['aliases'][number]

/** The styled forms of ASCII letters and digits, by character code. */
export type Alphabet = readonly (string | undefined)[]

// Filled on first use: work at import time would keep this module in bundles that do not use it.
let alphabets: Map<string, Alphabet> | undefined

/** Every alphabet, under its name and under each alias. */
export function allAlphabets(): ReadonlyMap<string, Alphabet> {
  if (!alphabets) {
    alphabets = new Map()
    for (const [name, block] of Object.entries<Block>(blocks)) {
      const alphabet = spell(block)
      for (const key of [name, ...block.aliases]) alphabets.set(key, alphabet)
    }
  }
  return alphabets
}

export function alphabetOf(variant: string): Alphabet {
  const alphabet = allAlphabets().get(variant)
  if (alphabet) return alphabet
  throw new Error(`Unknown variant: \`${variant}\` is not one of ${Object.keys(blocks).join(', ')}`)
}

function spell({upper, lower = upper + 26, one, zero, holes}: Block): Alphabet {
  const alphabet: string[] = []
  const addRange = (first: string, count: number, codePoint: number) => {
    for (let offset = 0; offset < count; offset++) {
      const code = first.charCodeAt(0) + offset
      alphabet[code] = holes?.[String.fromCharCode(code)] ?? String.fromCodePoint(codePoint + offset)
    }
  }

  addRange('A', 26, upper)
  addRange('a', 26, lower)
  if (one) {
    addRange('0', 1, zero ?? one - 1)
    addRange('1', 9, one)
  }
  return alphabet
}
