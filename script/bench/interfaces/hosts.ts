// Times one side of a job in a new process, so that it inherits nothing from another.
import fs from 'node:fs'
import path from 'node:path'
import {type BuildOptions, buildSync} from 'esbuild'
import manifest from '../../../package.json' with {type: 'json'}
import {launchChromium} from '../../chromium.ts'
import type {Block} from '../blocks.ts'
import {inTurns, runNode, withFolder} from '../cold.ts'
import {packageRoot} from '../programs.ts'
import type {Job, Program} from './jobs.ts'

/** How many times a command is run on each input. */
const PROCESSES = 5

/** For each list of inputs, the seconds that one takes. */
export async function timeSide(
  host: Job['host'],
  side: Job['ours'],
  lists: Block[][],
  seconds: number
): Promise<number[]> {
  if (host === 'command' || side === 'the command') return timeCommand(side, lists)
  const [setup, call] = side
  const source = `import {time} from './script/bench/interfaces/time.ts'
    ${setup}
    globalThis.times = time((code, lang) => ${call}, ${JSON.stringify(lists)}, ${seconds})`
  if (host === 'node') {
    // The themes are bundled, since Node imports JSON only with an attribute.
    const alias = {'tm-themes': './node_modules/tm-themes'}
    const module = bundle(`${source}; console.log(JSON.stringify(await times))`, {
      format: 'esm',
      packages: 'external',
      alias
    })
    return JSON.parse(runNode(['--input-type=module'], module).output)
  }
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    return await page.evaluate(`${bundle(source, {minify: true})}; times`)
  } finally {
    await browser.close()
  }
}

function bundle(contents: string, options: BuildOptions): string {
  const stdin = {contents, resolveDir: packageRoot}
  return buildSync({...options, stdin, absWorkingDir: packageRoot, bundle: true, write: false}).outputFiles[0].text
}

/** Both sides write HTML into a pipe. The first input of each list stands for it. */
function timeCommand(side: Job['ours'], lists: Block[][]): Promise<number[]> {
  return withFolder((folder) => {
    const commands = lists.map(([{code, language}], index) => {
      const file = path.join(folder, String(index))
      fs.writeFileSync(file, code)
      const program = side === 'the command' ? [manifest.bin.hastlight, '-f', 'html', '-l'] : scriptOf(side)
      return [...program, language, file]
    })
    return inTurns(commands, PROCESSES, (args) => ({whole: runNode(args).milliseconds})).map(({whole}) => whole / 1000)
  })
}

function scriptOf([setup, call]: Program): string[] {
  const source = `${setup}
    import {readFileSync} from 'node:fs'
    const [, lang, file] = process.argv
    const code = readFileSync(file, 'utf8')
    process.stdout.write(${call})`
  return ['--input-type=module', '-e', source]
}
