import {shebangs} from '../generated/file-names.ts'
import {rareShebangs} from '../generated/rare-names.ts'
import {byName} from './rare-names.ts'

let rare: Map<string, string> | undefined

/** The language of the program that a first line such as `#!/usr/bin/env python3` names. */
export function languageOfShebang(line: string, usual = shebangs): string | undefined {
  const command = /^\uFEFF?#!\s*(.*)/.exec(line)?.[1]
  if (!command) return undefined
  // `env` takes options and variables before the name of the program.
  const program = command
    .split(/\s+/)
    .filter((word) => !word.startsWith('-') && !word.includes('='))
    .map((word) => word.split(/[/\\]/).at(-1)!.toLowerCase())
    .find((word) => word !== 'env')
  if (!program) return undefined
  const unversioned = program.replace(/-?\d[\d.]{0,8}$/, '')
  const find = (table: ReadonlyMap<string, string>) => table.get(program) ?? table.get(unversioned)
  rare ??= byName(rareShebangs)
  return find(usual) ?? find(rare)
}
