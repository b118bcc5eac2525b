import {decode} from '../../src/terminal/decode.ts'
import {maxLength, tooLong, withLineFeeds} from './state.ts'

/** No character takes more than four bytes (a CRLF in UTF-16), so a larger file need not be read. */
const maxBytes = 4 * (maxLength + 1)

/** Reads a file's text. It rejects with a sentence that names the file and the cause. */
export async function readFile(file: File): Promise<string> {
  function refuse(cause: string): never {
    throw new Error(`${file.name} ${cause}.`)
  }

  if (file.size > maxBytes) refuse(tooLong)
  const buffer = await file.arrayBuffer().catch(() => refuse('cannot be read. It may be a folder'))
  const {text, encoding, badLine} = decode(new Uint8Array(buffer))
  const code = withLineFeeds(text)
  if (code.includes('\0')) refuse('holds NUL bytes, so it is binary, or UTF-16 with no byte order mark')
  if (badLine) refuse(`was not opened: line ${badLine} is not ${encoding.toUpperCase()} text. Save the file as UTF-8`)
  if (code.length > maxLength) refuse(tooLong)
  return code
}

/** Takes files that are dropped anywhere on the page. Dragged text is left to the browser. */
export function onDrop(open: (files: File[]) => void): void {
  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false
  const showTarget = (shown: boolean): boolean => document.body.classList.toggle('dragging', shown)

  addEventListener('dragover', (event) => {
    if (showTarget(holdsFiles(event))) event.preventDefault()
  })
  addEventListener('dragleave', () => showTarget(false))
  addEventListener('drop', (event) => {
    showTarget(false)
    if (!holdsFiles(event)) return
    event.preventDefault()
    open([...event.dataTransfer!.files])
  })
}
