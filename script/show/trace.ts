import type {Language, Rule} from '../../src/grammar/types.ts'
import {escapeControls} from '../../test/support/marks.ts'
import {describeRule} from '../../test/support/rules.ts'
import {traced} from '../../test/support/trace.ts'

/** A line for each rule that fires while `run` highlights `text`: its place, its text, its state and the rule. */
export function printTrace(run: () => unknown, text: string, first: number, last: number): string {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({index}) => index + 1)]
  const rows: string[] = []
  let line = 1
  traced(run, ({source}, start, end, {source: state}) => {
    const rule = source as Rule
    while (start >= (starts[line] ?? Infinity)) line++
    if (line < first || line > last) return
    const place = `${line}:${start - starts[line - 1]! + 1}`
    const where = (state as Language).name ?? state?.type ?? 'state'
    const action = `${describeRule(rule)}${rule.enter ? ' (opening)' : ''}`
    rows.push(`${place.padEnd(7)} ${JSON.stringify(text.slice(start, end)).padEnd(16)} ${where}: ${action}`)
  })
  return escapeControls(rows.join('\n'))
}
