import {transformerNotationDiff} from '@shikijs/transformers'
import {expect, test} from 'vitest'
import {own, textOf} from './support.ts'

/** Each line, with `+` before it if it is marked as added. `@` in the code stands for the mark. */
async function linesOf(lang, code, theme) {
  const transformers = [transformerNotationDiff()]
  const root = await own.codeToHast(code.replaceAll('@', '[!code ++]'), {lang, theme, transformers})
  const lines = root.children[0].children[0].children.filter(({type}) => type === 'element')
  return lines.map((line) => `${String(line.properties.class).includes('add') ? '+' : ''}${textOf(line)}`)
}

test.for([
  ['css', 'p {\n  top: 0 // @\r\n} // @', ['p {', '+  top: 0', '+}']],
  ['asm', '; @\npush rbp\nret ; @', ['+push rbp', '+ret']],
  ['sh', '$ lamp --version\nLamp v1.2 # @', ['$ lamp --version', '+Lamp v1.2']],
  ['jsx', 'let /* @ */ a\nb', ['+let a', 'b']],
  // Shiki drops this line, with its text. Whether the braces go depends on the theme.
  ['tsx', '<p>\n  text {/* @ */}\n</p>', ['<p>', '+  text', '</p>']],
  ['yaml', 'name: hall lamp # @', ['+name: hall lamp']],
  ['js', 'f(`\na // @\n`)', ['f(`', 'a // [!code ++]', '`)']],
  ['md', 'Write // @', ['Write // [!code ++]']]
])('a mark in %s is taken from code, and left in strings and prose', async ([lang, code, lines]) => {
  for (const theme of ['github-dark', 'nord']) {
    const given = await linesOf(lang, code, theme)
    expect(lang === 'yaml' ? given : given.map((line) => line.replace(/ *(?:{})?$/, ''))).toEqual(lines)
  }
})
