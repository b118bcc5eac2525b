import {expect, test} from 'vitest'
import {createDecoder, decode, decodeOrRefuse} from '../../src/terminal/decode.ts'

const code = 'let a = "é€😀\uFFFD"\n'
const bytesOf = (text) => Buffer.from(text, 'latin1')

test.each([
  ['UTF-8', Buffer.from(code), undefined, code, undefined],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${code}`), 'latin1', code, undefined],
  ['UTF-16LE with a mark', Buffer.from(`\uFEFF${code}`, 'utf16le'), undefined, code, undefined],
  ['UTF-16BE with a mark', Buffer.from(`\uFEFF${code}`, 'utf16le').swap16(), undefined, code, undefined],
  ['windows-1252', bytesOf('\xef caf\xe9 \x80'), 'windows-1252', 'ï café €', undefined],
  ['a stray byte', bytesOf('\xef\xbf\xbd\r\n\xc3\xa9\n\xff\n\xff'), undefined, '�\r\né\n�\n�', 3],
  ['a character that its line cuts', bytesOf('a\r\xe9\rb'), undefined, 'a\r�\rb', 2],
  ['a character that the end cuts', bytesOf('a\n\xe2\x82'), undefined, 'a\n�', 2],
  ['half a mark', bytesOf('\xef\xbb'), undefined, '�', 1],
  ['half a pair in UTF-16', Buffer.from('\uFEFFa\n\ud83db', 'utf16le'), undefined, 'a\n�b', 2]
])('%s may be cut anywhere', (_, bytes, given, text, badLine) => {
  expect(decode(bytes, given)).toMatchObject({text, badLine})
  for (let cut = 0; cut <= bytes.length; cut++) {
    const next = createDecoder(given)
    const [first, last] = [next(bytes.subarray(0, cut), false), next(bytes.subarray(cut), true)]
    expect([first.text + last.text, last.badLine]).toEqual([text, badLine])
  }
})

test('a file that would be garbled is refused, with its line', () => {
  expect(decodeOrRefuse(new Uint8Array())).toBe('')
  expect(() => decodeOrRefuse(bytesOf('a\ncaf\xe9'))).toThrow('line 2 is not UTF-8 text: save the file as UTF-8')
  expect(() => decodeOrRefuse(Buffer.from('a', 'utf16le'))).toThrow('line 1 is not UTF-8')
})
