import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import process from 'node:process'
import {decodeOrRefuse} from '../terminal/decode.ts'
import {reasonOf} from '../terminal/problems.ts'
import {type Config, defaultConfig, firstConfigText} from './config.ts'
import {ConfigError, parseConfig} from './config-parser.ts'

/** Reads the named file, or else the user's, which a first start writes. With a problem come the defaults. */
export function loadConfig(named: string | false | undefined): {config: Config; problem?: string} {
  const file = named ?? userFile()
  if (file === false) return {config: defaultConfig()}
  if (named === undefined) createOnce(file)
  try {
    return {config: parseConfig(decodeOrRefuse(fs.readFileSync(file)))}
  } catch (error) {
    const config = defaultConfig()
    if (named === undefined && !exists(file)) return {config}
    const place = error instanceof ConfigError ? `${file}:${error.place}` : file
    return {config, problem: `${place}: ${reasonOf(error)}`}
  }
}

function userFile(): string | false {
  const {XDG_CONFIG_HOME = ''} = process.env
  try {
    // The XDG specification says to ignore a relative path.
    const base = path.isAbsolute(XDG_CONFIG_HOME) ? XDG_CONFIG_HOME : path.join(os.homedir(), '.config')
    return path.isAbsolute(base) && path.join(base, 'hastlight', 'repl.jsonc')
  } catch {
    return false // A user may have no home.
  }
}

function createOnce(file: string): void {
  try {
    fs.mkdirSync(path.dirname(file), {recursive: true, mode: 0o700})
    fs.writeFileSync(file, firstConfigText(), {flag: 'wx'})
  } catch (error) {
    // The file is there already, or the folder cannot be written. But a full disk must not leave half a file for good.
    if ((error as NodeJS.ErrnoException).syscall === 'write') fs.rmSync(file, {force: true})
  }
}

/** A link that leads nowhere counts, since its owner expects it to be read. */
function exists(file: string): boolean {
  try {
    return Boolean(fs.lstatSync(file))
  } catch {
    return false
  }
}
