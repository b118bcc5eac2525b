import {relative} from 'node:path'
import type {Readable} from 'node:stream'
import {oneLine} from '../../terminal/problems.ts'
import {evaluateFile} from '../files/evaluate.ts'
import {ignoredByGit} from '../files/ignored.ts'
import {watchFolder} from '../files/watch-folder.ts'
import type {Plugin} from '../session.ts'

/** An editor may save a few files at once. More are taken for the work of a build or a checkout. */
const mostAtOnce = 3

const mostNamed = 10

/** Evaluates each script below the folder when the user saves it. */
export const watch: Plugin = (session) => {
  session.defineGlobal('$', undefined)
  session.defineToggle('highlight', "Show a saved file's source before it runs")
  session.defineToggle('compact', 'Leave comments and blank lines out of the source that is shown')
  session.defineToggle('talk', 'Show each statement of a saved file, with its value and what it changed')

  // Node never closes a REPL whose input has already ended, so a watcher would keep the process alive for nothing.
  if ((session.repl.input as Partial<Readable>).readableEnded) return

  let isOpen = true
  const knownAsIgnored = new Set<string>()

  function namesOf(files: string[]): string {
    const names = files
      .toSorted()
      .slice(0, mostNamed)
      .map((file) => oneLine(relative(session.folder, file)))
    return names.join(', ') + (files.length > mostNamed ? ` and ${files.length - mostNamed} more` : '')
  }

  function onSave(files: string[]): void {
    const ignored = new Set(ignoredByGit(session.folder, files))
    // A build writes the same files again and again, so each is named once.
    const news = [...ignored].filter((file) => !knownAsIgnored.has(file))
    for (const file of news) knownAsIgnored.add(file)
    if (news.length > 0) session.print(`Not run, since git ignores it: ${namesOf(news)}`)
    const saved = files.filter((file) => !ignored.has(file))
    if (saved.length > mostAtOnce)
      session.print(`Not run, since ${saved.length} files changed at once: ${namesOf(saved)}`)
    else for (const file of saved) evaluateFile(session, file, () => isOpen)
  }

  const stop = watchFolder(session.folder, {
    onSave,
    onError: (error, folder) => session.print(`Cannot watch ${folder}: ${error.message}`)
  })
  session.repl.once('close', () => {
    isOpen = false
    stop()
  })
}
