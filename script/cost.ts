/** Counts what a grammar spends on real files. Unlike a timing, a count is the same on a busy machine. */
import {readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import type {Nodes} from 'hast'
import {createHighlighter} from '../core.ts'
import {loadGrammars} from '../test/support/load.ts'
import {traced} from '../test/support/trace.ts'

const LARGEST_FILE = 65_536
const BUSIEST_PATTERNS = 8

function filesOf(path: string): string[] {
  const stat = statSync(path)
  if (stat.isDirectory()) return readdirSync(path).flatMap((name) => filesOf(join(path, name)))
  return stat.size <= LARGEST_FILE ? [path] : []
}

function countNodes(node: Nodes): number {
  return 'children' in node ? node.children.reduce((sum, child) => sum + countNodes(child), 1) : 1
}

/** How often each of the lexer's patterns is called during `run`, with its hits and its misses apart. */
function regexCalls(run: () => void): Map<string, number> {
  const calls = new Map<string, number>()
  const {exec} = RegExp.prototype
  RegExp.prototype.exec = function (this: RegExp, text: string) {
    const match = exec.call(this, text)
    const key = `${match ? 'hit ' : 'miss'} ${this.source.slice(0, 90)}`
    if (this.sticky) calls.set(key, (calls.get(key) ?? 0) + 1)
    return match
  }
  try {
    run()
  } finally {
    RegExp.prototype.exec = exec
  }
  return calls
}

const [name, ...paths] = process.argv.slice(2)
if (paths.length === 0) {
  console.error('Usage: npm run cost -- <language> <file or folder...>')
  process.exit(1)
}

const {highlight} = createHighlighter([...(await loadGrammars()).languages.values()])
const texts = paths.flatMap(filesOf).map((file) => readFileSync(file, 'utf8'))
const nodes = texts.reduce((sum, text) => sum + countNodes(highlight(text, name)), 0)
const steps = {simple: 0, other: 0}
const calls = traced(
  () => regexCalls(() => texts.map((text) => highlight(text, name))),
  (rule) => steps[rule.isSimple ? 'simple' : 'other']++
)

const rate = (count: number): string => ((count * 1000) / texts.join('').length).toFixed(0)
const total = [...calls.values()].reduce((sum, count) => sum + count, 0)
console.log(
  `${name}, in 1,000 characters: ${rate(nodes)} nodes, ${rate(total)} regex calls, ` +
    `${rate(steps.simple)} simple steps, ${rate(steps.other)} with groups or a change of state`
)
for (const [key, count] of [...calls].sort((a, b) => b[1] - a[1]).slice(0, BUSIEST_PATTERNS)) {
  console.log(`${rate(count).padStart(5)} ${key}`)
}
