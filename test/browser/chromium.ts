import type {Browser} from 'playwright-core'
import {afterAll, beforeAll, onTestFinished} from 'vitest'
import {launchChromium} from '../../script/chromium.ts'

/** Starts Chromium for a test file. Returns a function that opens a page, which closes when its test ends. */
export function useChromium() {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  return async (options = {}) => {
    const context = await browser.newContext({permissions: ['clipboard-read', 'clipboard-write'], ...options})
    onTestFinished(() => context.close())
    return context.newPage()
  }
}
