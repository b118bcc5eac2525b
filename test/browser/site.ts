import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {build, type PreviewServer, preview} from 'vite'
import {afterAll, beforeAll, expect, onTestFinished} from 'vitest'
import {useChromium} from './chromium.ts'

const root = fileURLToPath(new URL('../../playground', import.meta.url))

/**
 * Builds the playground and serves it from a subfolder. Returns a function that opens it at a fragment.
 * An uncaught error, a dialog or a breach of the content security policy fails the test.
 */
export function usePlayground() {
  const newPage = useChromium()
  const outDir = fs.mkdtempSync(path.join(os.tmpdir(), 'hastlight-playground-'))
  let server: PreviewServer
  beforeAll(async () => {
    await build({root, logLevel: 'error', build: {outDir}})
    server = await preview({root, base: '/folder/', logLevel: 'error', build: {outDir}, preview: {port: 0}})
  })
  afterAll(async () => {
    await server?.close()
    fs.rmSync(outDir, {recursive: true})
  })

  return async (fields = {}, options = {}) => {
    const page = await newPage(options)
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('dialog', (dialog) => faults.push(dialog.message()) && dialog.dismiss())
    page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()))
    onTestFinished(() => expect(faults).toEqual([]))
    await page.goto(
      `${server.resolvedUrls.local[0]}#${typeof fields === 'string' ? fields : new URLSearchParams(fields)}`
    )
    return page
  }
}

/** Drops files, given as texts by their names, on the editor. */
export async function dropFiles(page, files) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer()
    for (const [name, text] of files) transfer.items.add(new File([text], name))
    return transfer
  }, Object.entries(files))
  await page.dispatchEvent('#code', 'drop', {dataTransfer})
}

export async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text)
  await page.focus('#code')
  await page.keyboard.press('ControlOrMeta+V')
}
