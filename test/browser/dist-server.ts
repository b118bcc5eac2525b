import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import http from 'node:http'
import {fileURLToPath} from 'node:url'
import {afterAll, beforeAll, expect, onTestFinished} from 'vitest'
import {useChromium} from './chromium.ts'

const root = new URL('../../', import.meta.url)
const policy = [
  "default-src 'none'",
  "script-src 'self' http://localhost:*",
  "style-src 'self'",
  "require-trusted-types-for 'script'"
].join(';')

/**
 * Builds dist/ and serves it. Returns a function that opens a page with a body, under a strict content security policy.
 * `/main.js` is its module, and `CDN` in it is another origin. An uncaught error or a breach fails the test.
 * `others` has texts to serve in place of files, by path. An empty one is not found.
 */
export function useDist() {
  const newPage = useChromium()
  const files = new Map()
  const server = http.createServer(({url}, response) => {
    const file = new URL(`.${url}`, root)
    const body = files.get(url) ?? (url.startsWith('/dist/') && fs.existsSync(file) && fs.readFileSync(file))
    const type = `text/${url === '/' ? 'html' : url.endsWith('.css') ? 'css' : 'javascript'};charset=utf-8`
    const headers = {'content-type': type, 'content-security-policy': policy, 'access-control-allow-origin': '*'}
    response.writeHead(body ? 200 : 404, headers).end(body || '')
  })
  beforeAll(async () => {
    execFileSync('npm', ['run', '-s', 'build:quick'], {cwd: fileURLToPath(root)})
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  })
  afterAll(() => server.close())

  return async (body, main = '', others = {}) => {
    const {port} = server.address()
    files.set('/', `<!doctype html>${body.replace('CDN', `http://localhost:${port}`)}`).set('/main.js', main)
    for (const [url, text] of Object.entries(others)) files.set(url, text)
    onTestFinished(() => files.clear())
    const page = await newPage()
    const [faults, languages] = [[], []]
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (message) => /Security.Policy|Trusted/i.test(message.text()) && faults.push(message.text()))
    page.on('request', (request) =>
      languages.push(...(request.url().match(/(?<=(?:lang|standalone)\/)[\w-]+(?=\.js)/) ?? []))
    )
    onTestFinished(() => expect(faults).toEqual([]))
    await page.goto(`http://127.0.0.1:${port}/`)
    return {page, languages}
  }
}
