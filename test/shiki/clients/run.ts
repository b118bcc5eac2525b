// Runs every client on the `shiki` of the folder that is its argument, and prints what each gave as JSON.
import {register} from 'node:module'
import {Registry} from '@shikijs/vscode-textmate'

register('./resolve.ts', import.meta.url, {data: process.argv[2]})

// @pierre/diffs and React DOM read this global, which Node has only from version 21.
globalThis.navigator ??= {userAgent: 'Node.js'}

/** The languages in which a real TextMate grammar has read a line. */
const onTextMate = new Set()
const grammar = new Registry({onigLib: {}, loadGrammar() {}}).addGrammar({scopeName: 'probe', patterns: []})
const prototype = Object.getPrototypeOf(grammar)
for (const name of ['tokenizeLine', 'tokenizeLine2']) {
  const method = prototype[name]
  // The third argument is left out: it is a time limit, which on a busy machine would cut a line short.
  prototype[name] = function (line, stack) {
    onTextMate.add(this.name)
    return method.call(this, line, stack)
  }
}

const results = {}
for (const file of ['./libraries.ts', './transformers.ts']) {
  for (const [name, run] of Object.entries((await import(file)).runs)) {
    onTextMate.clear()
    results[name] = {output: await run(), onTextMate: [...onTextMate].sort()}
  }
}
process.stdout.write(JSON.stringify(results))
