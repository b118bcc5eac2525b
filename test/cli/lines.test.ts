import {once} from 'node:events'
import {text} from 'node:stream/consumers'
import {toHtml} from 'hast-util-to-html'
import {expect, test} from 'vitest'
import {highlight, toLines} from '../../index.ts'
import {inBatches} from '../../src/cli/batches.ts'
import {failed, hastlight, printed, save, start} from './support.ts'

const nine = '1\n2\n3\n4\n5\n6\n7\n8\n9'
const flags = (flag, ranges) => ranges.split(' ').flatMap((range) => [flag, range])

test.each([
  ['4', '4'],
  ['3:5', '345'],
  ['0:2 8:', '1289'],
  [':2 5:+1', '1256'],
  ['5:-2', '345'],
  ['2:-7', '12'],
  ['5::1', '456'],
  ['2:3:2', '12345'],
  ['-2:', '89'],
  ['-20:', '123456789'],
  [':-6', '123'],
  [':-0', '123456789'],
  ['-1: 1', '19'],
  ['6:7 2 1:3', '12367'],
  ['0 10: -0: :-9', '']
])('the range %s', (ranges, expected) => {
  const {status, stdout} = hastlight(flags('-r', ranges), nine)
  expect([status, stdout.replaceAll('\n', '')]).toEqual([0, expected])
})

test.each(['', ':', '1.5', '3,4', 'N', '-3'])('`%s` is no range', (range) => {
  const forms = '40, 30:40, :40, 40: or 30:+10'
  expect(hastlight(['--line-range', range])).toEqual(
    failed(`Expected lines such as ${forms} for --line-range, got \`${range}\``)
  )
})

test('a range may not run backwards', () => {
  expect(hastlight(['-H', '5:3'])).toEqual(failed('--highlight-line `5:3` ends before it starts'))
})

const long = `#!/usr/bin/env node\n\`\${/*\n${'<a> & b\n'.repeat(12_000)}*/1}\`\nlet a\n`

test.each(['ansi', 'unicode'])('lines in %s look as they do in the whole file', (format) => {
  const run = (...args) => hastlight([save('long', long), '-f', format, '-n', ...args]).stdout
  const all = run().split(/(?<=\n)/)
  expect(run(...flags('-r', '3 8000:9000 -3:'))).toBe([all[2], ...all.slice(7999, 9000), ...all.slice(-3)].join(''))
})

test.each([[true], [false]])('shown and marked lines are those of `toLines`, with numbers: %s', (lineNumbers) => {
  const all = toLines(highlight(long, 'js'), {lineNumbers, markedLines: [3, [12_003, 12_004]]}).children
  const expected = {type: 'root', children: [...all.slice(1, 4), ...all.slice(12_001)]}
  const args = [
    save('long', long),
    ...flags('-r', '2:4 12002:'),
    ...flags('-H', '3 -2:'),
    ...(lineNumbers ? ['-n'] : [])
  ]
  expect(hastlight([...args, '-f', 'html'])).toEqual(printed(toHtml(expected)))
  expect(hastlight([...args, '--page']).stdout).toContain(`<code>${toHtml(expected)}</code>`)
  expect(JSON.parse(hastlight([...args, '-f', 'hast']).stdout)).toEqual(expected)
})

test('a range in HTML has whole elements', () => {
  expect(hastlight(['-l', 'js', '-f', 'html', '-r', '2'], '/*\na\n*/')).toEqual(
    printed('<span class="token comment">a\n</span>')
  )
})

test.each([
  ['ansi', 'b\n'],
  ['hast', '{"type":"root","children":[{"type":"text","value":"b\\n"}]}\n']
])('reading stops with the range in %s, though the pipe stays open', async (format, expected) => {
  const child = start('-r', '2', '-f', format)
  child.stdin.write('a\nb\n')
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')])
  expect({status, stdout}).toEqual({status: 0, stdout: expected})
})

test.each([
  ['1', 'dark', '100;97', '100;95'],
  ['1', 'light', '47;30', '47;35'],
  ['2', 'dark', '48;5;238;38;5;254', '48;5;238;38;5;183'],
  ['3', 'dark', '48;2;64;64;70;38;2;221;224;234', '48;2;64;64;70;38;2;203;162;251']
])('a marked line has a band, with FORCE_COLOR=%s in the %s theme', (FORCE_COLOR, theme, plain, keyword) => {
  expect(hastlight(['-l', 'js', '-H', '2', '-t', theme], 'a\nlet b\nc\n', {FORCE_COLOR}).stdout).toBe(
    `a\n\x1b[${plain}m\x1b[0K\x1b[0m\x1b[${keyword}mlet\x1b[0m\x1b[${plain}m b\x1b[0m\nc\n`
  )
})

test('a marked line has no escapes without colour', () => {
  expect(hastlight(['-H', '1', '-n'], 'a\n', {NO_COLOR: '1'})).toEqual(printed('     1  a\n'))
})

test('all the lines that have arrived come at once', async () => {
  const lines = 'a\n'.repeat(30_000)
  expect((await inBatches([`${lines}b`, 'c\n'], Infinity).next()).value.join('')).toBe(lines)
})
