// The commands of a transcript that has no tokens for its prompts, as when no grammar of ours has read it.
import {interactive, transcripts} from '../../generated/traits.ts'

/** Pages also make up names, such as `rails-console` and `ipython3`, which no language of ours lists. */
const madeUpName = /console|session|shell|^i?py/

const isInteractive = (name: string) =>
  interactive.includes(name) || transcripts.includes(name) || madeUpName.test(name)

/** Takes a command's lines in turn, and tells whether the interpreter would wait for another. */
type Reader = (line: string) => boolean

interface Interpreter {
  prompt: RegExp
  /** The prompt for more of a command. */
  more: RegExp
  createReader: () => Reader
}

const shell: Interpreter = {
  prompt: /^\s*(?:\([\w.-]+\) )?(?:[\w.-]+@[\w.-]+:[^\s$]*)?\$(?: |$)/,
  more: /^>(?: |$)/,
  createReader: createShellReader
}
const python: Interpreter = {prompt: /^>>>(?: |$)/, more: /^\.{3}(?: |$)/, createReader: () => () => false}
const windows: Interpreter = {
  prompt: /^(?:PS(?: (?:\w+:|[/~\\])[^>]*)?|[A-Z]:\\[^<>|]*(?<![ =-]))> ?/,
  more: /^(?:>>|More\?)(?: |$)/,
  createReader: createWindowsReader
}

const interpreterOf = (line = '') => [shell, python, windows].find(({prompt}) => prompt.test(line))

/** Whether `>>> ` is a prompt after a shell's command, if there is one. Other programs print such lines as output. */
export const mayPromptAsPython = (command: string | undefined): boolean => /py|shell/.test(command ?? 'python')

/** A block is a transcript if its first command follows a prompt. */
export function commandsByText(texts: string[], language: string): string[] | undefined {
  const first = texts.findIndex((line) => /^\s*[^\s#]/.test(line))
  // Only a session that begins with Zsh's sign has it for a prompt.
  const lines = texts[first]?.startsWith('% ') ? texts.map((line) => line.replace(/^%(?= |$)/, '$')) : texts
  if (!isInteractive(language.toLowerCase()) || !interpreterOf(lines[first])) return undefined
  let current: {interpreter: Interpreter; read: Reader} | undefined
  let program: string | undefined
  let isOpen = false
  return lines.flatMap((line) => {
    const interpreter = interpreterOf(line)
    if (
      interpreter &&
      (isOpen ? interpreter === current?.interpreter : interpreter !== python || mayPromptAsPython(program))
    ) {
      const text = line.replace(interpreter.prompt, '')
      if (interpreter !== python) program = text
      current = {interpreter, read: interpreter.createReader()}
      isOpen = current.read(text)
      return text || []
    }
    // Programs print lines that begin with `> ` too.
    if (!isOpen && (current?.interpreter === shell || !current?.interpreter.more.test(line))) current = undefined
    if (!current) return []
    const text = line.replace(current.interpreter.more, '')
    isOpen = current.read(text)
    return text
  })
}

function createWindowsReader(): Reader {
  let depth = 0
  return (line) => {
    if (depth > 0 || line.endsWith('{')) depth += line.split('{').length - line.split('}').length
    return depth > 0 || /[`|^]$/.test(line)
  }
}

/** An apostrophe in a placeholder, as in `<your team's key>`, is no quote. */
const quoting = /\\.|<\w[-\w ]*\w'\w[-\w ]*>|["']|(?<!\S)#/
const heredoc = /(?<!<)<<-? ?(["']?)\\?([A-Za-z_]\w*)\1/
const commandStart = /(?<=(?:^|[;&|)]|\b(?:do|then|else))\s{0,40})/
const compoundEdge = /(?:(if|for|while|until|case|\{)|(fi|done|esac|}))(?![^\s;])/

function createShellReader(): Reader {
  const shellPiece = new RegExp(`${quoting.source}|${heredoc.source}|${commandStart.source}${compoundEdge.source}`, 'g')
  let quote = ''
  let depth = 0
  let heredocEnd: string | undefined
  return (line) => {
    if (heredocEnd) {
      if (line.trim() === heredocEnd) heredocEnd = undefined
      return Boolean(heredocEnd || quote || depth > 0)
    }
    for (const [text, , end, opener, closer] of line.matchAll(shellPiece)) {
      if (quote) quote = text === quote || (quote === "'" && text === "\\'") ? '' : quote
      else if (text === '#') break
      else if (text === '"' || text === "'") quote = text
      else if (end) heredocEnd = end
      else if (opener || closer) depth += opener ? 1 : -1
    }
    return Boolean(heredocEnd || quote || depth > 0) || /(?:\\|\||&&)$/.test(line)
  }
}
