// Builds may overlap with each other and with readers of dist/, so it is never emptied and files are replaced whole.
import fs from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const dist = path.join(root, 'dist')

interface Folder {
  /** The text of each file that this build has written, by its path in the folder. */
  written: Map<string, string>
  write(file: string, content: string | Uint8Array): void
  removeStaleFiles(): void
}

export function createFolder(folder: string): Folder {
  const written = new Map<string, string>()
  return {
    written,
    write(file, content) {
      const target = path.join(folder, file)
      const bytes = Buffer.from(content)
      const text = typeof content === 'string' ? content : ''
      written.set(file, text)
      if (fs.existsSync(target) && bytes.equals(fs.readFileSync(target))) return
      const temporary = `${target}.${process.pid}.tmp`
      fs.mkdirSync(path.dirname(target), {recursive: true})
      fs.writeFileSync(temporary, bytes, {mode: text.startsWith('#!') ? 0o755 : 0o644})
      fs.renameSync(temporary, target)
    },
    removeStaleFiles() {
      for (const file of filesBelow(folder)) {
        if (!written.has(file) && !file.endsWith('.tmp')) fs.rmSync(path.join(folder, file), {force: true})
      }
    }
  }
}

export const {written, write, removeStaleFiles} = createFolder(dist)

export function filesBelow(folder: string): string[] {
  return fs
    .readdirSync(folder, {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map((entry) => pathIn(folder, path.join(entry.parentPath, entry.name)))
}

/** A file's path from a folder, with forward slashes. */
export function pathIn(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/')
}

/** What one file in dist/ writes to import another. */
export function specifier(from: string, to: string): string {
  return path.posix.relative(path.posix.dirname(from), to).replace(/^(?!\.)/, './')
}

/** The folders of dist/ whose modules are languages. */
export const languageFolders = ['lang', 'standalone']

/** The names of the languages that have a module. */
export const languageNames = fs
  .readdirSync(path.join(root, 'lang'))
  .filter((file) => /^[^.]+\.ts$/.test(file))
  .map((file) => path.basename(file, '.ts'))

/** Where a source file's module goes. */
export function outputOf(source: string): string {
  return source.replace(/^entries\//, '').replace(/\.ts$/, '.js')
}
