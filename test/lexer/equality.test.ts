import {expect, test} from 'vitest'
import bash from '../../lang/bash.ts'
import javascript from '../../lang/javascript.ts'
import markup from '../../lang/markup.ts'
import {createStateComparer} from '../../src/lexer/equality.ts'
import {lex} from '../../src/lexer/lexer.ts'
import {startOf} from '../../src/lexer/stack.ts'

const after = (language, text) =>
  lex(
    startOf(language, () => javascript),
    text,
    (_, [state]) => state
  )

test.each([
  ['the same modes', javascript, '`a\n', 'b = `c\n', true],
  ['other modes', javascript, '`a\n', '/* a\n', false],
  ['other depths', javascript, '`${`\n', '`\n', false],
  ['other contexts', javascript, 'a\n', 'a +\n', false],
  ['comments that give back other contexts', javascript, 'a /*\n', 'a + /*\n', false],
  ['the same delimiter', bash, 'cat <<A\n', 'tee <<A\n', true],
  ['other delimiters', bash, 'cat <<A\n', 'cat <<B\n', false],
  ['other delimiters that wait', bash, 'cat <<A \\\n', 'cat <<B \\\n', false],
  ['guests that are alike', markup, '<script>/* a\n', '<script>/* b\n', true],
  ['guests that differ', markup, '<script>/*\n', '<script>`\n', false]
])('states with %s', (_, language, a, b, same) => {
  expect(createStateComparer()(after(language, a), after(language, b))).toBe(same)
})

test.each([true, false])('growing stacks are walked once (alike at the bottom: %s)', (same) => {
  const depth = 20_000
  let walked = 0
  const grow = (state) => {
    const frame = {...after(javascript, '').frame}
    Object.defineProperty(frame, 'below', {get: () => ++walked && state.frame})
    return {...state, frame}
  }
  let [a, b] = [after(javascript, '`\n'), after(javascript, same ? '`\n' : '`${`\n')]
  const sameStates = createStateComparer()
  const verdicts = new Set()
  for (let line = 0; line < depth; line++) {
    a = grow(a)
    b = grow(b)
    verdicts.add(sameStates(a, b))
  }
  expect([...verdicts]).toEqual([same])
  expect(walked).toBe(2 * depth)
  expect(createStateComparer()(a, b)).toBe(same)
})
