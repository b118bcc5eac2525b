import fs from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {filesBelow} from '../../script/build/files.ts'
import {createProject} from './install.ts'

const project = createProject({link: ['react', 'react-dom']})

test.each(['Code', 'LiveCode'])('%s renders on a server, with the shared languages', (name) => {
  const html = project.evaluate(`
    import 'hastlight'
    import {${name}} from 'hastlight/react'
    import {createElement} from 'react'
    import {renderToString} from 'react-dom/server'
    console.log(renderToString(createElement(${name}, {language: 'js'}, '1')))
  `)
  expect(html).toContain('<span class="token number">1</span>')
})

test("Code runs on React's build for server components, which has no state", () => {
  project.write(
    'server.js',
    `import 'hastlight'
    import {Code} from 'hastlight/react'
    import React from 'react'
    const [token] = Code({language: 'js', children: '1'}).props.children.props.children
    console.log(typeof React.useState, token.props.className)`
  )
  expect(project.node('--conditions=react-server', 'server.js')).toBe('undefined token number')
})

test('as a server component, Code waits for `load`', () => {
  project.write(
    'loading.js',
    `import {guessLanguage as guess} from 'hastlight/guess'
    import {loadFor as load} from 'hastlight/lazy'
    import {Code} from 'hastlight/react'
    const {type, props} = Code({guess, load, copyButton: true, children: 'def first(self):\\n    return self.books[0]'})
    const json = JSON.stringify(await type(props), (_, value) => (typeof value === 'function' ? 'a function' : value))
    console.log(json.includes('token keyword'), json.includes('a function'))`
  )
  expect(project.node('--conditions=react-server', 'loading.js')).toBe('true false')
})

test.each([
  ['dist', 'src/hosts/react/live-code.js'],
  ['dist/cjs', 'live-code.js']
])('in %s, LiveCode alone is marked as a client component', (folder, file) => {
  const base = path.join(project.folder, 'node_modules/hastlight', folder)
  const isClient = (file) => /^(?:"use strict";\s*)*"use client"/.test(fs.readFileSync(path.join(base, file), 'utf8'))
  expect(filesBelow(base).filter((each) => !each.startsWith('cjs/') && isClient(each))).toEqual([file])
  // A server could call nothing else that the file exported.
  const names = project.evaluate(`import {createRequire} from 'node:module'
    console.log(Object.keys(createRequire(process.cwd() + '/')(${JSON.stringify(path.join(base, file))})).join())`)
  expect(names).toBe('LiveCode')
})
