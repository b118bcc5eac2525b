// Reads the repositories of sources.txt, each at its commit, without a work tree.
import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

export interface Source {
  /** `owner/name` on GitHub. */
  name: string
  commit: string
  /** What it is for. One to avoid is other people's test, and no text that is also there is used. */
  use: 'train' | 'calibrate' | 'test' | 'avoid'
  /** Labels for files whose names do not give the right one. */
  rules: [path: RegExp, label: string][]
}

export interface File {
  path: string
  id: string
  size: number
}

export interface Repository {
  files: File[]
  read(files: File[]): string[]
  /** The output of `git log` with these arguments. */
  log(...args: string[]): string
}

export function readSources(): Source[] {
  const lines = fs.readFileSync(new URL('sources.txt', import.meta.url), 'utf8').split('\n')
  return lines
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => {
      const [commit, use, name, ...rules] = line.split(/ +/)
      return {name, commit, use: use as Source['use'], rules: rules.map(parseRule)}
    })
}

function parseRule(rule: string): Source['rules'][number] {
  const [glob, label] = rule.split('=')
  return [new RegExp(`^${glob.replaceAll('.', '\\.').replaceAll('*', '.*')}$`, 'i'), label]
}

/** Opens `owner+name` in the folder, and clones it there if it is missing. */
export function openRepository({name, commit}: Source, folder: string): Repository {
  const directory = path.join(folder, name.replace('/', '+'))
  if (!fs.existsSync(directory)) execFileSync('git', ['clone', '--bare', `https://github.com/${name}`, directory])
  const git = (args: string[], input?: string) =>
    execFileSync('git', ['--git-dir', directory, ...args], {input, maxBuffer: 2 ** 30, stdio: 'pipe'})

  const files = [...String(git(['ls-tree', '-rlz', commit])).matchAll(/100\d+ blob (\w+) +(\d+)\t([^\0]+)/g)]
  return {
    files: files.map(([, id, size, path]) => ({id, size: Number(size), path})),
    read(files) {
      const output = git(['cat-file', '--batch='], files.map(({id}) => `${id}\n`).join(''))
      let end = -1
      return files.map(({size}) => {
        // Each file stands between an empty line and a line feed.
        end += 2 + size
        return output.toString('utf8', end - size, end)
      })
    },
    log: (...args) => String(git(['log', ...args, commit]))
  }
}
