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
  const code = withLineFeeds(decode(new Uint8Array(buffer)))
  if (code.includes('\0')) refuse('holds NUL bytes, so it is binary, or UTF-16 with no byte order mark')
  if (code.length > maxLength) refuse(tooLong)
  return code
}

function decode(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte)
  if (startsWith(0xff, 0xfe)) return new TextDecoder('utf-16le').decode(bytes)
  if (startsWith(0xfe, 0xff)) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', {fatal: !startsWith(0xef, 0xbb, 0xbf)}).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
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
