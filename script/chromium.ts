// The system's Chromium, for the browser tests and the benchmark.
import fs from 'node:fs'
import path from 'node:path'
import {type Browser, chromium} from 'playwright-core'

export function launchChromium(): Promise<Browser> {
  return chromium.launch({executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic']})
}

function findChromium(): string {
  if (process.env.CHROMIUM) return process.env.CHROMIUM
  const found = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file))
  if (!found) throw new Error('Chromium is not on the PATH: install it, or set CHROMIUM to the path of its program')
  return found
}
