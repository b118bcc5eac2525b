// Times what happens once in a process.
import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {packageRoot} from './programs.ts'
import {median} from './timing.ts'

/** Runs a new `node`, without the variables, such as `NODE_EXTRA_CA_CERTS`, that make its own start longer. */
export function runNode(args: string[], input = ''): {output: string; milliseconds: number} {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')))
  const before = performance.now()
  const output = execFileSync(process.execPath, args, {cwd: packageRoot, env, input, encoding: 'utf8'})
  return {output, milliseconds: performance.now() - before}
}

/**
 * The median of each figure, for each entrant. They take turns, so that a busy moment slows them alike, and an extra
 * first round, which fills the system's file cache, is dropped.
 */
export function inTurns<Entrant, Figure extends string>(
  entrants: readonly Entrant[],
  rounds: number,
  measure: (entrant: Entrant) => Record<Figure, number>
): Record<Figure, number>[] {
  return mediansOf(Array.from({length: rounds + 1}, () => entrants.map(measure)))
}

/** Each entrant's medians, from the figures of every round but the first. */
export function mediansOf<Figure extends string>([first, ...kept]: Record<Figure, number>[][]): Record<
  Figure,
  number
>[] {
  return first.map((figures, index) => {
    const names = Object.keys(figures) as Figure[]
    const medians = names.map((name) => [name, median(kept.map((round) => round[index][name]))])
    return Object.fromEntries(medians)
  })
}

/** Lends a temporary folder. */
export async function withFolder<Result>(use: (folder: string) => Result | Promise<Result>): Promise<Result> {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hastlight-bench-')))
  try {
    return await use(folder)
  } finally {
    fs.rmSync(folder, {recursive: true})
  }
}
