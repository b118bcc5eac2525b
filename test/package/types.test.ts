// The packed package's declarations, in each way that TypeScript resolves them.
import {spawnSync} from 'node:child_process'
import path from 'node:path'
import {expect, test} from 'vitest'
import {entries, functions} from '../../script/entries.ts'
import {createProject, root, tarball} from './install.ts'

const {folder, write} = createProject({link: ['@types/node', '@types/react']})
const paths = Object.keys(entries).map((entry) => entry.replace('*', 'python'))
const modules = paths.filter((entry) => !functions.includes(entry)).map((entry) => path.posix.join('hastlight', entry))

function run(tool, ...args) {
  const command = [path.join(root, 'node_modules', tool), ...args]
  const {status, stdout, stderr} = spawnSync(process.execPath, command, {cwd: folder, encoding: 'utf8'})
  return {status, output: stdout + stderr}
}

test('@arethetypeswrong/cli finds no problem in node10, node16 or a bundler', () => {
  const options = ['--no-definitely-typed', '--format', 'ascii', '--entrypoints', ...paths.map((path) => path || '.')]
  const {status, output} = run('@arethetypeswrong/cli/dist/index.js', tarball, ...options)
  expect(output).toContain('No problems found')
  expect(status).toBe(0)
})

test.each([
  ['nodenext', 'nodenext'],
  ['node16', 'node16'],
  ['preserve', 'bundler']
])('the types hold with module %s and resolution %s, imported and required', (module, moduleResolution) => {
  const source = `
    ${modules.map((entry, index) => `export * as entry${index} from '${entry}'`).join('\n')}
    import type {Root} from 'hast'
    import {highlight, type Refractor, refractor, type Syntax, toAnsi} from 'hastlight'
    import {register} from 'hastlight/core'
    import {codeFrame} from 'hastlight/code-frame'
    import {defineLanguage} from 'hastlight/grammar'
    import css from 'hastlight/css'
    import json from 'hastlight/lang/json'
    import redeyed, {type Config} from 'hastlight/redeyed'
    import {themeToCss} from 'hastlight/themes'

    const config: Config = {String: {_default: (text, {tokenIndex}) => text.repeat(tokenIndex)}, _default: '<:>'}
    export const code: string = redeyed('a', config).code
    // @ts-expect-error: there is no code
    redeyed('a', config, {nojoin: true}).code.length
    export const languages: Syntax[] = [css, json, defineLanguage({name: 'empty', rules: []})]
    for (const language of languages) register(language)
    export const shared: Refractor = refractor
    export const tree: Root = highlight('a {}', 'css')
    const theme = {tokens: {keyword: {color: 'red'}}}
    export const frame: string = codeFrame('a', 'css', {start: {line: 1, column: 1}}, {theme}) + toAnsi(tree, {theme})
    // @ts-expect-error: a page needs a whole theme
    themeToCss(theme)
    // @ts-expect-error: the value must be a string
    highlight(1, 'css')
    // @ts-expect-error: an internal member is not declared
    css.tokenize`
  const mixed = `
    import {register} from 'hastlight/core'
    import {languages} from './use.cjs'
    register(languages[0])`
  const files = {'use.mts': source, 'use.cts': source, 'mixed.mts': mixed}
  for (const [file, text] of Object.entries(files)) write(file, text)
  const compilerOptions = {module, moduleResolution, strict: true, noEmit: true, lib: ['es2022', 'dom'], types: []}
  write('tsconfig.json', JSON.stringify({compilerOptions, files: Object.keys(files)}))
  expect(run('typescript/bin/tsc')).toEqual({status: 0, output: ''})
})
