import {expect, test} from 'vitest'
import {auto, dark, light} from '../../entries/themes.ts'
import {colorDepthOf, terminalTheme} from '../../src/terminal/colors.ts'

test.each([
  [{}, 4],
  [{TERM: 'xterm-256color'}, 8],
  [{TERM: 'xterm-256color', COLORTERM: 'truecolor'}, 24],
  [{TERM: 'dumb'}, 1],
  [{TERM: 'dumb', FORCE_COLOR: '2'}, 8],
  [{FORCE_COLOR: '0'}, 1],
  [{NO_COLOR: '1', FORCE_COLOR: '3'}, 24],
  [{NO_COLOR: '1', FORCE_COLOR: 'true'}, 4],
  [{NO_COLOR: '1'}, 1],
  [{NO_COLOR: ''}, 4]
])('%j gives a depth of %i', (env, depth) => {
  expect(colorDepthOf(env, true)).toBe(depth)
})

test('the automatic theme follows the background', () => {
  expect(terminalTheme(auto, {COLORFGBG: '0;15'})).toBe(light)
  expect(terminalTheme(auto, {COLORFGBG: '15;0'})).toBe(dark)
  expect(terminalTheme(auto, {})).toBe(dark)
})
