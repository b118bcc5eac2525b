/**
 * Highlighting's share of a site's build, with Shiki or with hastlight-shiki in its place. It runs the command in the
 * site's folder under V8's sampling profiler, and counts each sample that has a function of either on its stack.
 * It sees no native thread, such as a bundler's. Run it on Node 24: Node 20 takes no `--cpu-prof` in `NODE_OPTIONS`.
 */
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import type {Profiler} from 'node:inspector'
import os from 'node:os'
import path from 'node:path'

const highlighterFile = /[\\/]node_modules[\\/](?:shiki|hastlight-shiki|@shikijs)[\\/]/

/** Waiting is no work, and a sample does not tell whose garbage was collected. */
const UNCOUNTED = ['(idle)', '(garbage collector)']

interface Samples {
  highlighting: number
  all: number
}

function addSamples({nodes}: Profiler.Profile, total: Samples): void {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const pending = [{node: nodes[0], isCalledByHighlighter: false}]
  for (const {node, isCalledByHighlighter} of pending) {
    const {callFrame, hitCount = 0, children = []} = node
    if (UNCOUNTED.includes(callFrame.functionName)) continue
    const isHighlighting = isCalledByHighlighter || highlighterFile.test(callFrame.url)
    total.all += hitCount
    if (isHighlighting) total.highlighting += hitCount
    for (const id of children)
      pending.push({node: byId.get(id) as Profiler.ProfileNode, isCalledByHighlighter: isHighlighting})
  }
}

const [site, command, ...parameters] = process.argv.slice(2)
if (!command) {
  console.error("Usage: npm run bench:share -- <a site's folder> <its build command...>")
  process.exit(1)
}

const profiles = fs.mkdtempSync(path.join(os.tmpdir(), 'hastlight-profiles-'))
try {
  const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --cpu-prof --cpu-prof-dir=${JSON.stringify(profiles)}`
  const {status, error} = spawnSync(command, parameters, {
    cwd: site,
    env: {...process.env, NODE_OPTIONS},
    stdio: 'inherit'
  })
  if (status !== 0) throw new Error('The build failed', {cause: error})
  const total = {highlighting: 0, all: 0}
  for (const name of fs.readdirSync(profiles))
    addSamples(JSON.parse(fs.readFileSync(path.join(profiles, name), 'utf8')), total)
  const share = ((100 * total.highlighting) / total.all).toFixed(1)
  console.log(`Highlighting: ${share}% of the build (${total.highlighting} of ${total.all} samples)`)
} finally {
  fs.rmSync(profiles, {recursive: true})
}
