import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import {text} from 'node:stream/consumers'
import {setTimeout} from 'node:timers/promises'
import {toHtml} from 'hast-util-to-html'
import {describe, expect, test} from 'vitest'
import {light} from '../../entries/themes.ts'
import {highlight, highlightToHtml, toAnsi, toLines} from '../../index.ts'
import manifest from '../../package.json' with {type: 'json'}
import {command, failed, folder, hastlight, printed, save, start} from './support.ts'

describe('output', () => {
  test('is ANSI by default, in the depth and theme that are asked for', () => {
    expect(hastlight(['-l', 'js'], 'let a\n')).toEqual(printed('\x1b[35mlet\x1b[0m a\n'))
    expect(hastlight(['-l', 'js', '--theme', 'Light'], 'let a', {COLORTERM: 'truecolor'})).toEqual(
      printed(toAnsi(highlight('let a', 'js'), {theme: light, colorDepth: 24}))
    )
  })

  test('has no escapes under NO_COLOR, and numbers lines', () => {
    expect(hastlight(['-nl', 'js'], 'let a\n\nb', {NO_COLOR: '1'})).toEqual(
      printed('     1  let a\n     2  \n     3  b')
    )
  })

  test('is HTML that does not show where the input was cut', () => {
    const code = `<script>\n\`\${/*\n${'<a> & b\n'.repeat(12_000)}*/1}\`\n/*\n`
    expect(hastlight([save('long.html', code), '-f', 'html'])).toEqual(printed(highlightToHtml(code, 'html')))
  })

  test('is numbered HTML or a tree, as the library makes them', () => {
    const code = '/* a\nb */ "<b>"\n'
    const lines = toLines(highlight(code, 'js'), {lineNumbers: true})
    expect(hastlight(['-', '--language=JS', '--format=html', '-n'], code)).toEqual(printed(toHtml(lines)))
    expect(JSON.parse(hastlight(['-l', 'js', '-f', 'hast', '-n'], code).stdout)).toEqual(lines)
  })

  test('is a whole page, in which names stay text', () => {
    const {stdout} = hastlight(['--page', save('a&b.js', '1'), 'gone<b>.js'])
    expect(stdout).toMatch(/^<!doctype html>.*<title>a&#x26;b.js, gone&#x3C;b>.js<\/title>.*\.token\.keyword/s)
    expect(stdout).toMatch(
      /<pre class="language-javascript" tabindex="0"><code><span class="token number">1<\/span><\/code><\/pre>/
    )
    expect(stdout).toMatch(/<\/html>\n$/)
  })

  test('is in the chosen variants, which can be undone', () => {
    const {stdout} = hastlight(['-l', 'js', '--variant', 'keyword=bold,comment=none'], 'let a // b')
    expect(stdout).toBe('𝐥𝐞𝐭 a // b')
    expect(hastlight(['--from-unicode'], stdout)).toEqual(printed('let a // b'))
  })

  test('keeps its spaces in Unicode, which can be undone', () => {
    const {stdout} = hastlight(['-l', 'yaml', '--keep-spaces'], 'a:\n  b: c\t# d\n')
    expect(stdout).toBe('𝗮:\n\u2007\u2007𝗯: c\u2002\u2002\u2002\u2002# 𝕕\n')
    expect(hastlight(['--from-unicode'], stdout)).toEqual(printed('a:\n  b: c\t# d\n'))
  })

  test('spares words, addresses and spaces wherever a long line is cut into parts', () => {
    const line = (letter, spaces) => `// ${`größenwahn https://a.org/b ${letter}${spaces}`.repeat(12_000)}.\n`
    const {stdout} = hastlight(['-l', 'js', '--keep-spaces'], line('a', '  '))
    expect(stdout === line('𝕒', '\u2007\u2007')).toBe(true)
    expect(hastlight(['--from-unicode'], stdout).stdout === line('a', '  ')).toBe(true)
  })

  test('is empty for empty input', () => {
    expect(hastlight(['-l', 'js'])).toEqual(printed(''))
  })

  test.each([
    ['ansi', 'a␛[2J\t␍␡<9B><202E>␍\n'],
    ['unicode', 'a␛[2J\t␍␡<9B><202E>␍\n'],
    ['html', expect.stringMatching(/^a␛\[2J\t␍␡&#x3C;9B><span [^>]*>&#x3C;202E><\/span>␍\n$/)],
    ['hast', expect.stringMatching(/a\\u001b\[2J\\t\\r\\u007f\\u009b[ -~]*\\u202e/)]
  ])('has no control characters in %s', (format, expected) => {
    expect(hastlight(['-f', format], 'a\x1b[2J\t\r\x7f\x9b\u202e\r\r\n')).toEqual(printed(expected))
  })

  test('comes line by line, with grammars that only later lines ask for', async () => {
    const child = start('-l', 'md', '-f', 'unicode')
    const reply = async (line) => {
      child.stdin.write(line)
      return String(await once(child.stdout, 'data'))
    }
    expect(await reply('a\n')).toBe('a\n')
    await reply('```python\n')
    expect(await reply('pass\n')).toBe('𝗽𝗮𝘀𝘀\n')
    child.stdin.end()
    expect(await once(child, 'close')).toEqual([0, null])
  })

  test('ends quietly when the reader closes the pipe', async () => {
    const child = start(save('long.js', 'let a\n'.repeat(100_000)))
    child.stdout.once('data', () => child.stdout.destroy())
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')])
    expect({status, stderr}).toEqual({status: 0, stderr: ''})
  })

  test('is whole when a slow reader fills a pipe that does not block', async () => {
    const code = 'let a\n'.repeat(100_000)
    // Making Node's stream for a pipe is what stops it from blocking.
    const args = ['--import', 'data:text/javascript,process.stdout', command, save('full.js', code), '-f', 'html']
    const child = spawn(process.execPath, args, {cwd: folder, env: {}})
    await once(child.stdout, 'readable')
    await setTimeout(200)
    expect((await text(child.stdout)) === highlightToHtml(code, 'js')).toBe(true)
  })

  test('is the help, the version or the languages on request', () => {
    expect(hastlight(['--help'])).toEqual(printed(expect.stringMatching(/^Usage: hastlight /)))
    expect(hastlight(['--version'])).toEqual(printed(`${manifest.version}\n`))
    expect(hastlight(['--list-languages'])).toEqual(printed(expect.stringMatching(/^bash +sh shell /m)))
  })
})

test('the language comes from the name or the shebang, unless it is given', () => {
  const files = [save('A.PY', 'def let'), save('run', '#!/usr/bin/env python3\npass\n'), save('a.unheard-of', 'def')]
  expect(hastlight([...files, '-f', 'unicode']).stdout).toMatch(/^𝗱𝗲𝗳 let\n#!.*\n𝗽𝗮𝘀𝘀\ndef$/)
  expect(hastlight(['A.PY', '-l', 'text'])).toEqual(printed('def let'))
})

test('--file-name gives the language, the header and the title, input by input', () => {
  const names = ['--file-name', 'a.py', '--file-name', 'b<.txt', '-', save('named.py', 'def\n')]
  expect(hastlight([...names, '-f', 'unicode', '--headers'], 'def')).toEqual(
    printed('==> a.py <==\n𝗱𝗲𝗳\n\n==> b<.txt <==\ndef\n')
  )
  expect(hastlight([...names, '--page']).stdout).toContain('<title>a.py, b&#x3C;.txt</title>')
})

test('--headers names a file in each format, as text, and even an empty one', () => {
  const run = (...args) => hastlight(['--headers', '--file-name', '<\x1b\n', ...args]).stdout
  const block =
    '<div class="rehype-code-title">&#x3C;␛␊</div>\n<pre class="language-plain" tabindex="0"><code></code></pre>\n'
  expect(run()).toBe('\x1b[1m==> <␛␊ <==\x1b[0m\n')
  expect(run('-f', 'html')).toBe(block)
  expect(run('--page')).toContain(block)
  expect(JSON.parse(run('-f', 'hast'))).toEqual({type: 'root', data: {fileName: '<\x1b\n'}, children: []})
})

test.each([
  ['always', {NO_COLOR: '1', FORCE_COLOR: '0'}, '\x1b[35mlet\x1b[0m'],
  ['always', {NO_COLOR: '1', FORCE_COLOR: '2'}, '\x1b[38;5;183mlet\x1b[0m'],
  ['auto', {}, 'let'],
  ['auto', {FORCE_COLOR: '1'}, '\x1b[35mlet\x1b[0m'],
  ['never', {FORCE_COLOR: '3'}, 'let']
])('--color %s in a pipe, with %j', (when, env, expected) => {
  expect(hastlight(['-l', 'js', '--color', when], 'let', env).stdout).toBe(expected)
})

describe('--tabs', () => {
  test('counts columns as a terminal does, and not the numbers', () => {
    const lines = ['a', '日本', 'e\u0301', '👍', '🇩🇪', '\x1b', '\x9b', 'a\tb']
    const shown = ['a  ', '日本  ', 'e\u0301  ', '👍 ', '🇩🇪 ', '␛  ', '<9B>  ', 'a  b  ']
    const input = lines.map((line) => `${line}\t.\n`).join('')
    const expected = shown.map((line, index) => `     ${index + 1}  ${line}.\n`).join('')
    expect(hastlight(['--tabs', '3', '-n', '--color', 'never'], input)).toEqual(printed(expected))
    expect(hastlight(['--tabs', '3', '-n', '-f', 'unicode'], input)).toEqual(printed(expected))
  })

  test('leaves the lexer its tabs', () => {
    const code = 'a:\n\techo "$(B)\t"\n'
    const expected = highlightToHtml(code, 'makefile').replace('\t', '    ').replace('\t', '  ')
    expect(hastlight(['-l', 'makefile', '--tabs', '4', '-f', 'html'], code)).toEqual(printed(expected))
    expect(toHtml(JSON.parse(hastlight(['-l', 'makefile', '--tabs=4', '-f', 'hast'], code).stdout))).toBe(expected)
  })

  test('keeps tabs at 0', () => {
    expect(hastlight(['--tabs', '0'], 'a\tb')).toEqual(printed('a\tb'))
  })
})

test('standard input may be a file', () => {
  const input = fs.openSync(path.join(folder, save('input.txt', 'é\n'.repeat(30_000))))
  const {stdout} = spawnSync(process.execPath, [command], {stdio: [input], encoding: 'utf8'})
  fs.closeSync(input)
  expect(stdout).toBe('é\n'.repeat(30_000))
})

test('a file is not read while the output is added to it', () => {
  const file = path.join(folder, save('own.txt', 'a\n'))
  for (const name of [file, '-']) {
    const stdio = [fs.openSync(file), fs.openSync(file, 'a')]
    const {status, stderr} = spawnSync(process.execPath, [command, name, '-r', ':9'], {
      stdio: [...stdio, 'pipe'],
      encoding: 'utf8'
    })
    for (const descriptor of stdio) fs.closeSync(descriptor)
    expect([status, stderr]).toEqual([1, expect.stringContaining(': is also the output file')])
  }
  expect(fs.readFileSync(file, 'utf8')).toBe('a\n')
})

test('a file reads like its clean form', () => {
  const code = 'let a = "é€"\nlet b\n'
  const forms = [
    `\uFEFF${code}`,
    code.replaceAll('\n', '\r\n'),
    code.replaceAll('\n', '\r'),
    Buffer.from(`\uFEFF${code}`, 'utf16le'),
    Buffer.from(`\uFEFF${code}`, 'utf16le').swap16()
  ]
  const files = forms.map((contents, index) => save(`form-${index}.js`, contents))
  expect(hastlight([...files, '-f', 'html'])).toEqual(printed(highlightToHtml(code, 'js').repeat(forms.length)))
  expect(hastlight(['-e', 'windows-1251'], Buffer.from([0xe4, 0xe0]))).toEqual(printed('да'))
})

test('bytes that do not fit are shown, and give one error', () => {
  const bytes = Buffer.from('a\n\x93\xfa\n\x96\x7b\n', 'latin1')
  expect(hastlight(['-l', 'plain'], bytes)).toEqual({
    status: 1,
    stdout: 'a\n��\n�{\n',
    stderr: expect.stringMatching(/^hastlight: standard input: line 2 is not UTF-8 text: .*--encoding.*\n$/)
  })
  expect(hastlight(['-l', 'plain', '-e', 'shift_jis'], bytes)).toEqual(printed('a\n日\n本\n'))
  expect(hastlight(['-r', '1'], bytes)).toEqual(printed('a\n'))
  expect(hastlight([], Buffer.from('a\n', 'utf16le')).stderr).toMatch(/UTF-16.*--encoding/)
})

test('a CR is read the same however the input arrives', async () => {
  const child = start('-l', 'plain')
  child.stdin.write('a\rb')
  await setTimeout(300)
  child.stdin.end('\nc\rd\n')
  expect(await text(child.stdout)).toBe('a␍b\nc␍d\n')
})

describe('an error is one line', () => {
  test.each([
    [['-l', 'pyhton'], 'Unknown language `pyhton`: did you mean `python`?'],
    [['-f', 'htlm'], 'Unknown format `htlm`: did you mean `html`?'],
    [['--theme', 'drak'], 'Unknown theme `drak`: did you mean `dark`?'],
    [['--lang=js'], 'Unknown option `--lang`: did you mean `--language`?'],
    [['--colour'], 'Unknown option `--colour`: did you mean `--color`?'],
    [['--line-number'], 'Unknown option `--line-number`: did you mean `--line-numbers`?'],
    [['--langauge'], 'Unknown option `--langauge`: did you mean `--language`?'],
    [['--range'], 'Unknown option `--range`: did you mean `--line-range`?'],
    [['--paging'], 'Unknown option `--paging`: see hastlight --help'],
    [['-x'], 'Unknown option `-x`: see hastlight --help'],
    [['-l', 'unheard-of'], 'Unknown language `unheard-of`: see hastlight --list-languages'],
    [['--color', 'yes'], 'Unknown value of --color `yes`: use auto, always or never'],
    [['--color=always', '-f', 'html'], '--color always does not go with the format `html`'],
    [['-H', '1', '--from-unicode'], '--highlight-line does not go with the format `unicode`'],
    [['--tabs', '-1'], 'Expected a width from 0 to 64 for --tabs, got `-1`'],
    [['--file-name', 'a', 'b', 'c'], 'Expected one --file-name for each input, got 1 for 2'],
    [['--file-name', 'a.js', 'gone.js'], 'gone.js: no such file or directory'],
    [['--variant', 'keyword=blod'], 'Unknown variant `blod`: did you mean `bold`?'],
    [['--variant', 'coment=bold'], 'Unknown token type `coment`: did you mean `comment`?'],
    [['--keep-spaces', '-f', 'html'], '--keep-spaces does not go with the format `html`'],
    [['-e', 'utf-9'], 'Unknown encoding `utf-9`: did you mean `utf-8`?'],
    [['--page', '-f', 'ansi'], '--page does not go with the format `ansi`'],
    [['-l', '-f', 'html'], "Option '-l' argument is ambiguous: see hastlight --help"],
    [['a\n\x1b[2J.js'], 'a␊␛[2J.js: no such file or directory']
  ])('for %j', (args, message) => {
    expect(hastlight(args)).toEqual(failed(message))
  })

  test.each([['unicode'], ['html'], ['html', '-n']])('but not in %s, which prints it in parts', (...format) => {
    const line = `<script>${'1,'.repeat(500_000)}`
    const {status, stdout} = hastlight(['-l', 'html', '-f', ...format], line, {
      NODE_OPTIONS: '--max-old-space-size=100'
    })
    const text = format[0] === 'html' ? highlightToHtml(line, 'html') : line.replace('script', '𝘀𝗰𝗿𝗶𝗽𝘁')
    const expected = format[1] ? `<span class="code-line line-number" line="1">${text}</span>` : text
    expect([status, stdout === expected]).toEqual([0, true])
  })

  test('for each bad file, and the others still print', () => {
    const png = save('a.png', Buffer.from([0x89, 0x50, 0, 0]))
    const huge = save('huge.txt', `before\n${'a'.repeat(8_000_001)}`)
    const {status, stdout, stderr} = hastlight(['.', png, huge, save('good.txt', 'good\n')])
    expect({status, stdout}).toEqual({status: 1, stdout: 'before\ngood\n'})
    expect(stderr.split('\n')).toEqual([
      'hastlight: .: is a directory, not a file',
      expect.stringMatching(/^hastlight: a.png: is a binary file/),
      'hastlight: huge.txt: has a line longer than the limit of 8,000,000 characters',
      ''
    ])
  })
})

test.each([
  ['many tokens', ['-l', 'json', '-f', 'hast'], '1,'.repeat(150_000), ']}]}\n'],
  ['many lines', ['-l', 'js', '-f', 'hast', '-n'], '\n'.repeat(150_000), ']}]}\n'],
  ['many tabs', ['-l', 'js', '--tabs', '64'], `${'\t'.repeat(600_000)}a`, '  a']
])('the output for %s is never whole in memory', (_, args, input, end) => {
  const {status, stdout} = hastlight(args, input, {NODE_OPTIONS: '--max-old-space-size=32'})
  expect([status, stdout.slice(-end.length)]).toEqual([0, end])
})
