import {type FSWatcher, lstatSync, readdirSync, watch} from 'node:fs'
import {join, sep} from 'node:path'
import {clearTimeout, setTimeout} from 'node:timers'
import {isOwnWrite, versionOf} from './own-writes.ts'

/** An editor may empty, write, rename and format a file for one save. It is done after this many quiet milliseconds. */
const quietTime = 60

/** Files changed together if no more milliseconds than this lie between one and the next. */
const burstGap = 100

const isLeftOut = (name: string): boolean => name.startsWith('.') || name === 'node_modules'
const isScript = (path: string): boolean => /\.[cm]?js$/.test(path)

export interface Listeners {
  /** Gets the files that changed together. */
  onSave(files: string[]): void
  onError(error: Error, folder: string): void
}

/**
 * Reports each save of a script below `root`, from the moment that it returns. Returns a function that stops it.
 *
 * Each folder has a watcher of its own, since `recursive` would go through `node_modules`, and on Linux loses a file
 * that is replaced by a rename.
 */
export function watchFolder(root: string, {onSave, onError}: Listeners): () => void {
  const watchers = new Map<string, FSWatcher>()
  const versions = new Map<string, string | undefined>()
  const timers = new Map<string, NodeJS.Timeout>()
  const burst = new Set<string>()
  let burstTimer: NodeJS.Timeout | undefined

  /** Watches before it lists, so that no file falls between the two. */
  function enter(folder: string, onScript: (file: string) => void): void {
    try {
      const watcher = watch(folder, (event, name) => {
        if (name && !isLeftOut(name)) notice(join(folder, name), event)
      })
      watcher.on('error', (error) => onError(error, folder))
      watchers.set(folder, watcher)
      for (const entry of readdirSync(folder, {withFileTypes: true})) {
        const path = join(folder, entry.name)
        if (isLeftOut(entry.name)) continue
        if (entry.isDirectory()) enter(path, onScript)
        else if (isScript(path)) onScript(path)
      }
    } catch (error) {
      if (folder === root || (error as NodeJS.ErrnoException).code !== 'ENOENT') onError(error as Error, folder)
    }
  }

  function leave(folder: string): void {
    for (const [path, watcher] of watchers) {
      if (path !== folder && !path.startsWith(join(folder, sep))) continue
      watcher.close()
      watchers.delete(path)
    }
  }

  function notice(path: string, event: string): void {
    if (event === 'rename') {
      // A folder of the same name may be a new one, which the old watcher does not see.
      if (watchers.has(path)) leave(path)
      if (isFolder(path)) enter(path, settle)
    }
    if (isScript(path)) settle(path)
  }

  function settle(file: string): void {
    clearTimeout(timers.get(file))
    timers.set(file, setTimeout(check, quietTime, file, versionOf(file)))
  }

  function check(file: string, expected: string | undefined): void {
    timers.delete(file)
    const version = versionOf(file)
    // On a busy machine the timer can come before the news of a later write.
    if (version !== expected) settle(file)
    else if (version !== undefined && version !== versions.get(file)) {
      versions.set(file, version)
      if (!isOwnWrite(file, version)) addToBurst(file)
    }
  }

  function addToBurst(file: string): void {
    burst.add(file)
    clearTimeout(burstTimer)
    burstTimer = setTimeout(() => {
      // One that has changed again is reported when that save is done.
      const files = [...burst].filter((each) => versionOf(each) === versions.get(each))
      burst.clear()
      onSave(files)
    }, burstGap)
  }

  enter(root, (file) => versions.set(file, versionOf(file)))
  return () => {
    leave(root)
    clearTimeout(burstTimer)
    for (const timer of timers.values()) clearTimeout(timer)
  }
}

function isFolder(path: string): boolean {
  try {
    return lstatSync(path).isDirectory()
  } catch {
    return false
  }
}
