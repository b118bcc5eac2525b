import {spawn, spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {afterAll} from 'vitest'
import manifest from '../../package.json' with {type: 'json'}

export const command = fileURLToPath(new URL(`../../${manifest.bin.hastlight}`, import.meta.url))
export const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hastlight-cli-'))
afterAll(() => fs.rmSync(folder, {recursive: true}))

export function hastlight(args, input = '', env = {}) {
  const {status, stdout, stderr} = spawnSync(process.execPath, [command, ...args], {
    cwd: folder,
    input,
    env,
    maxBuffer: Infinity
  })
  return {status, stdout: String(stdout), stderr: String(stderr)}
}

export function save(name, contents) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true})
  fs.writeFileSync(path.join(folder, name), contents)
  return name
}

export const printed = (stdout) => ({status: 0, stdout, stderr: ''})
export const failed = (message) => ({status: 1, stdout: '', stderr: `hastlight: ${message}\n`})

export const start = (...args) => spawn(process.execPath, [command, ...args], {cwd: folder, env: {}})
