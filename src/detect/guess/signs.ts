// Texts that say what they are.
import {editorNames} from '../../generated/editor-names.ts'
import {languageOfShebang} from '../shebang.ts'

/** How much of each end of a text is searched. */
const REACH = 1000

/** Vim reads a modeline in this many lines at either end, and Emacs in the first two. */
const MODELINES = 5

const LONGEST_MODELINE = 200

const openings: [RegExp, string][] = [
  [/^(?:<(?:!doctype html|html)[\s\S]*)?<\?php\s/i, 'php'],
  [/^(?:<\?xml [^>]*>\s*)?<(?:!doctype html|html)[\s>]/i, 'markup'],
  [/^<\?xml /, 'xml'],
  [/^diff --(?:git|cc) |^(?:diff .*\n|Index: .*\n=+\n)?--- .*\n\+\+\+ .*\n@@ /, 'diff'],
  // What `git log -p`, `git show` and `git format-patch` print before a diff, however long the message is.
  [/^(?:commit [\da-f]{40}.*\n(?:Merge|Author): |From [\da-f]{40} )(?=[\s\S]*\ndiff --)/, 'diff']
]

const vimModeline = /(?:^|\s)(?:vim?|ex):(?:.{0,100}[\s:])?(?:ft|filetype|syntax)=([\w+#-]+)/
const emacsModeline = /-\*- ?(?:([\w+#-]+) ?-\*-|(?:[^;]{0,100}; ?){0,5}mode: ?([\w+#-]+))/i

/** The language that a text names. `ownName` gives a language's name for an alias, if it is known. */
export function signedLanguage(text: string, ownName: (alias: string) => string | undefined): string | undefined {
  const start = text
    .slice(0, 8 * REACH)
    .replaceAll('\r\n', '\n')
    .trimStart()
  const opened = openings.find(([opening]) => opening.test(start))?.[1]
  if (opened) return opened
  const isShort = (line: string) => line.length < LONGEST_MODELINE
  const firstLines = start.slice(0, REACH).split('\n', MODELINES)
  const lastLines = text.slice(-REACH).trimEnd().split('\n').slice(-MODELINES)
  const modeline = [
    ...firstLines
      .slice(0, 2)
      .filter(isShort)
      .map((line) => emacsModeline.exec(line)),
    ...[...firstLines, ...lastLines].filter(isShort).map((line) => vimModeline.exec(line))
  ].find(Boolean)
  const mode = (modeline?.[1] ?? modeline?.[2] ?? '').toLowerCase()
  // A script can start as one for the shell only to run its real interpreter, and a modeline then tells which.
  return ownName(editorNames.get(mode) ?? mode) ?? languageOfShebang(firstLines[0])
}
