import fs from 'node:fs'
import path from 'node:path'

/** The packages in a bundle ask that their licences go with each copy. */
export function licencesOf(files: string[]): string {
  const packages = new Set(files.flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []))
  return [...packages].map((folder) => `/*! ${path.basename(folder)}\n${licenceIn(folder)}*/\n`).join('')
}

function licenceIn(folder: string): string {
  const name = fs.readdirSync(folder).find((each) => /^license$/i.test(each)) ?? 'LICENSE'
  return fs.readFileSync(path.join(folder, name), 'utf8')
}
