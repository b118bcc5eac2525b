import fc from 'fast-check'
import {expect, test} from 'vitest'
import {packAutomaton} from '../../script/pack/automaton.ts'
import {compileSource} from '../../src/compiler/patterns.ts'
import {codesOf} from '../../src/lexer/codes.ts'
import {END} from '../../src/lexer/constants.ts'
import {matchEnd} from '../../src/lexer/match.ts'
import {stretchOf} from '../../src/lexer/stretch.ts'
import {startsOf, unpackAutomaton} from '../../src/packed/automaton.ts'

const from = (list) => fc.constantFrom(...list.split(' '))
const join = (parts) => parts.join('')

const member = from(
  String.raw`a z A K 0 - ^ é 😀 \] \\ \- \d \D \w \W \s \S \b \t \x41 \x4 \xe9 \u0062 \u{61} \0 \cI \c \p{Lu} \x7f-\uffff`
)
const atom = fc.oneof(
  {weight: 5, arbitrary: from(String.raw`a a b k . \w \W \s \S \d [^a] [a-c|(] [\]b] \( \x61 é`)},
  from(
    String.raw`\u00e9 \{ } { {1 ] \x4 \u00 \u{61} \p{L} \P{Lu} \cA \c \0 \1 \8 \k \k<é> \- \n 😀 \ud83d\ude00 ſ [] [^]`
  ),
  fc.array(member, {maxLength: 3}).map((members) => `[${join(members)}]`)
)
const quantifier = fc.oneof(
  {weight: 2, arbitrary: fc.constant('')},
  from('* + ?'),
  from('*? +? ?? {0} {2} {0,2} {1,} {2,50}?')
)

const {source} = fc.letrec((tie) => ({
  source: fc.array(tie('sequence'), {minLength: 1, maxLength: 3}).map((list) => list.join('|')),
  sequence: fc.array(tie('term'), {maxLength: 4}).map(join),
  term: fc.oneof(
    {maxDepth: 2},
    {weight: 8, arbitrary: fc.tuple(atom, quantifier).map(join)},
    from(String.raw`^ $ \b \B`),
    {weight: 2, arbitrary: fc.tuple(from('( (?: (?: (?<é>'), tie('source'), fc.constant(')'), quantifier).map(join)},
    fc.tuple(from('(?= (?! (?= (?! (?<= (?<!'), tie('source'), fc.constant(')')).map(join)
  )
}))

const flags = fc.constantFrom('', '', '', 'i', 'u', 'iu', 'v')
const lines = fc.array(fc.string({unit: fc.constantFrom(...'aaabAkKé1 (]{}x4-\x7f\xa0😀\u212a'), maxLength: 6}), {
  minLength: 6
})

function isValid([text, given]) {
  try {
    return Boolean(new RegExp(text, given))
  } catch {
    return false
  }
}

const pattern = fc.tuple(source, flags).filter(isValid)

/** A rule is tried only at its first characters, and never inside a surrogate pair, where no match ends either. */
function expectSameAsRegex([text, given], subjects, automaton, starts, isAnchored) {
  const regex = new RegExp(text, `sy${given}`)
  for (const subject of subjects) {
    const isInPair = (offset) => subject.codePointAt(offset - 1) > 0xffff
    const codes = codesOf(subject)
    codes[subject.length] = END
    const stretch = stretchOf(subject, codes, 0, subject.length, true)
    for (let start = 0; start <= subject.length; start += isInPair(start + 1) ? 2 : 1) {
      regex.lastIndex = start
      const expected = regex.test(subject) ? regex.lastIndex + Number(isInPair(regex.lastIndex)) : -1
      const isTried = starts.includes(String.fromCharCode(codes[start])) && (start === 0 || !isAnchored)
      const actual = isTried ? matchEnd(automaton, stretch, codes, start) : -1
      if (actual !== expected) expect({subject, start, end: actual}).toEqual({subject, start, end: expected})
    }
  }
}

test('an automaton matches what its regex does', () => {
  const property = fc.property(pattern, lines, (given, subjects) => {
    const {automaton, starts, isAnchored} = compileSource(...given, true)
    expectSameAsRegex(given, subjects, automaton(), starts, isAnchored)
  })
  fc.assert(property, {seed: 1, numRuns: 10_000})
})

test('so does one that was packed', () => {
  const property = fc.property(pattern, lines, (given, subjects) => {
    const {automaton, isAnchored} = compileSource(...given, true)
    const packed = packAutomaton(automaton(), isAnchored, false)
    expectSameAsRegex(given, subjects, unpackAutomaton(packed), startsOf(packed), isAnchored)
  })
  fc.assert(property, {seed: 1, numRuns: 1000})
})
