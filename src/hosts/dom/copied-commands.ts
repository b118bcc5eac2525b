// The commands of a transcript. A grammar marks a `prompt`, and puts what was typed in a `command`, or for a shell in
// `language-bash` and `heredoc-string`.
import {transcripts} from '../../generated/traits.ts'
import {type Line, tokensOf} from './copied-lines.ts'
import {commandsByText, mayPromptAsPython} from './copied-plain.ts'

/** A line of a transcript. */
interface Entry {
  prompt: string
  typed: string
  /** It goes on with the command of the line before. */
  isMore: boolean
}

/** It gives nothing for a block that is no transcript. */
export function commandsOf(lines: Line[], language: string): string[] | undefined {
  const first = lines.findIndex((line) => tokensOf(line, 'prompt').length > 0)
  const texts = lines.map(({text}) => text)
  if (first < 0) return commandsByText(texts, language)
  // A transcript that is embedded, as in Markdown, is part of a document.
  if (tokensOf(lines[first], 'prompt')[0].parentElement?.closest('span[class*="language-"]')) return undefined

  const entries = lines.slice(first).flatMap(entryOf)
  const commands = meantOf(entries)
  const above = texts.slice(0, first)
  const isCodeAbove = !transcripts.includes(language.toLowerCase()) && above.some((text) => /^\s*[^\s#]/.test(text))
  return [...(isCodeAbove ? above : []), ...commands.map(({typed}) => typed)]
}

function entryOf(line: Line): Entry[] {
  const last = tokensOf(line, 'prompt').at(-1)
  const [command] = tokensOf(line, 'command', 'language-bash', 'heredoc-string')
  if (!last) return command ? [{prompt: '', typed: line.text, isMore: true}] : []
  const before = last.ownerDocument.createRange()
  before.setStart(line.element!, 0)
  before.setEndAfter(last)
  const prompt = before.toString()
  const typed = line.text.slice(prompt.length)
  return [
    {
      prompt: prompt.trim(),
      typed: prompt.endsWith(' ') ? typed : typed.replace(/^ /, ''),
      isMore: Boolean(command?.contains(last))
    }
  ]
}

/** Leaves out empty commands, and what only looks like one to a grammar, which cannot look ahead or know programs. */
function meantOf(entries: Entry[]): Entry[] {
  const hasUser = entries.some(({prompt}) => /[$%❯➜]$/.test(prompt))
  let program: string | undefined
  let isMeant = true
  return entries.filter(({prompt, typed, isMore}) => {
    if (isMore) return isMeant
    // Above a user's first prompt, `# ` begins a comment.
    isMeant = prompt === '>>>' ? mayPromptAsPython(program) : !(hasUser && prompt === '#')
    if (isMeant && prompt !== '>>>') program = typed
    return isMeant && typed !== ''
  })
}
