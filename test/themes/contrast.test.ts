import {describe, expect, test} from 'vitest'
import {dark, light} from '../../entries/themes.ts'
import {baseTypes, fineTypes} from '../../src/grammar/vocabulary.ts'
import {ansiPalette, ansiTint, lineTint, severities} from '../../src/themes/fixed-colors.ts'
import {over} from '../../src/themes/hex.ts'

/** WCAG 2's relative luminance. */
function luminance(color) {
  const [red, green, blue] = color
    .match(/\w\w/g)
    .map((hex) => Number.parseInt(hex, 16) / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

function contrast(a, b) {
  const [darker, lighter] = [luminance(a), luminance(b)].sort((x, y) => x - y)
  return (lighter + 0.05) / (darker + 0.05)
}

test('the measure gives the known ratios', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21)
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54)
  expect(contrast('#0000ff', '#ffffff')).toBeCloseTo(8.59)
})

describe.each([light, dark])('the $scheme theme', (theme) => {
  const tokenColors = Object.values(theme.tokens).flatMap(({color}) => color ?? [])

  test.each(['background', 'markedLine', 'markedWord', 'insertedLine', 'deletedLine'])('meets AA on %s', (ground) => {
    for (const color of [theme.foreground, theme.lineNumber, ...tokenColors]) {
      expect.soft(contrast(color, theme[ground]), color).toBeGreaterThanOrEqual(4.5)
    }
    expect(contrast(theme.accent, theme[ground]), 'the accent, which is no text').toBeGreaterThanOrEqual(3)
  })

  test.each(Object.entries(severities))('meets AA on a line marked %s', (_, {hue}) => {
    for (const color of [theme.foreground, theme.lineNumber, ...tokenColors]) {
      expect.soft(contrast(color, over(theme.background, hue, lineTint)), color).toBeGreaterThanOrEqual(4.5)
    }
  })

  test("meets AA with each of a terminal's colours on each other", () => {
    const colors = Object.values(ansiPalette)
    for (const ground of [theme.background, ...colors.map(({hue}) => over(theme.background, hue, ansiTint))]) {
      for (const {[theme.scheme]: color} of colors)
        expect.soft(contrast(color, ground), `${color} on ${ground}`).toBeGreaterThanOrEqual(4.5)
    }
  })

  test('styles every base type, and no type outside the vocabulary', () => {
    const styled = Object.keys(theme.tokens).filter((type) => !fineTypes.includes(type))
    expect([...styled, 'interpolation'].sort()).toEqual([...baseTypes].sort())
  })

  test('is plain data', () => {
    expect(JSON.parse(JSON.stringify(theme))).toStrictEqual(theme)
  })
})
