import {build} from 'esbuild'
import {expect, test} from 'vitest'
import {createProject} from './install.ts'

const {folder, write, node} = createProject()

write(
  'frame.js',
  `import {codeFrame} from 'hastlight/code-frame'
  const theme = {tokens: {keyword: {color: 'blue'}}}
  console.log(codeFrame('日本 if', 'python', {start: {line: 1, column: 4}}, {theme}))`
)

test('a code frame needs no other import or package, in Node and in a bundle for a browser', async () => {
  await build({entryPoints: ['frame.js'], absWorkingDir: folder, bundle: true, outfile: 'bundle.js'})
  for (const file of ['frame.js', 'bundle.js']) expect(node(file)).toMatch(/日本 \x1b\[34mif.*\n.* {6}\x1b\[1;31m\^/)
})
