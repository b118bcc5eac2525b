import {createRequire} from 'node:module'
import {createElement} from 'react'
import {afterEach, expect, test, vi} from 'vitest'
import '../../../entries/common.ts'
import {Code} from '../../../entries/react.ts'

const require = createRequire(import.meta.url)
for (const file of Object.keys(require.cache))
  if (/node_modules.react(?:-dom)?[/\\]/.test(file)) delete require.cache[file]
const {renderToString} = require('react-dom/server')

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

test.each([undefined, {}])('`Code` is rendered by another copy of React, where `document` is %s', (document) => {
  expect(require('react').createElement).not.toBe(createElement)
  vi.stubGlobal('document', document)
  vi.spyOn(console, 'error').mockImplementation(() => {})
  for (const load of [undefined, vi.fn()]) {
    expect(renderToString(createElement(Code, {language: 'js', load}, '1'))).toContain(
      '<span class="token number">1</span>'
    )
  }
})
