import {createCopyButton} from '../../block/elements.ts'
import {copiedText} from './copied-text.ts'
import {codesIn, prefixBefore, preOf} from './find.ts'
import {makeReachable, toElement} from './nodes.ts'

const SHOWN_MS = 2000

/** A click may pass several listeners of ours. */
const handled = new WeakSet<Event>()
/** For each button that shows a result, what puts it back. */
const restorers = new WeakMap<Element, () => void>()
let pressed: Element | undefined

/**
 * Makes the blocks' copy buttons work, also those that come later, and adds one to each block that has none.
 *
 * @example addCopyButtons(document.querySelector('main'))
 */
export function addCopyButtons(root: ParentNode = document): void {
  addButtons(root, codesIn(root), '')
}

/** `prefix` is for a block that is not highlighted, and so does not show its own. */
export function addButtons(root: ParentNode, codes: readonly HTMLElement[], prefix: string): void {
  // Each parent is searched once, as it may hold thousands of blocks.
  const hasButton = new Map<ParentNode, boolean>()
  for (const code of codes) {
    const pre = preOf(code)
    const parent = pre?.parentNode
    if (!parent) continue
    if (!hasButton.has(parent)) hasButton.set(parent, [...parent.children].some(isCopyButton))
    const block = hasButton.get(parent) ? pre.parentElement! : wrap(pre, prefixBefore('code-highlight', code) ?? prefix)
    makeReachable(pre)
    statusOf(block)
    // The root may be inside the block.
    block.addEventListener('click', onClick)
  }
  root.addEventListener('click', onClick)
  root.addEventListener('pointerdown', onPress)
  root.addEventListener('pointerup', onRelease)
}

function copyButtonOf({target}: Event): HTMLElement | undefined {
  const button = (target as Element).closest?.('button')
  return button && isCopyButton(button) ? button : undefined
}

function onPress(event: Event): void {
  pressed = (event as PointerEvent).button === 0 ? copyButtonOf(event) : undefined
}

/** A page that renders each chunk anew replaces a button while it is pressed, and then the browser sends no click. */
function onRelease(event: Event): void {
  if (pressed && !pressed.isConnected) onClick(event)
  pressed = undefined
}

function isCopyButton(element: Element): boolean {
  const prefix = element.localName === 'button' ? prefixBefore('copy-button', element) : undefined
  return prefix !== undefined && Boolean(element.parentElement?.classList.contains(`${prefix}code-block`))
}

/** Builds what the option `copyButton` would have. */
function wrap(pre: HTMLElement, prefix: string): HTMLElement {
  const ifIs = (name: string, element: Element | null) => (element?.classList.contains(prefix + name) ? [element] : [])
  const title = ifIs('rehype-code-title', pre.previousElementSibling)
  const caption = ifIs('rehype-code-caption', pre.nextElementSibling)
  const block = pre.ownerDocument.createElement('div')
  block.className = `${prefix}code-block`
  pre.before(block)
  block.append(...title, pre, ...caption, toElement(createCopyButton(prefix), pre.ownerDocument))
  return block
}

/** What a screen reader speaks. It is in the block, since a modal dialog silences all that is outside it. */
function statusOf(block: HTMLElement): Element {
  const found = block.querySelector(':scope > [role=status]')
  if (found) return found
  const status = block.appendChild(block.ownerDocument.createElement('span'))
  status.setAttribute('role', 'status')
  Object.assign(status.style, {position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', opacity: '0'})
  return status
}

/** Copies a block's code, if the click was on its button. */
export async function onClick(event: Event): Promise<void> {
  const button = copyButtonOf(event)
  if (!button || handled.has(event)) return
  handled.add(event)
  const block = button.parentElement!
  const codes = [...block.querySelectorAll(':scope > pre > code')]
  if (codes.length === 0) return
  const status = statusOf(block)
  restorers.get(button)?.()
  show(button, status, await copy(codes.map(copiedText).join('\n'), button.ownerDocument))
}

async function copy(text: string, document: Document): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    // A page that is not served securely, or is framed by another origin, has only the older way.
    return copyByCommand(text, document)
  }
}

function copyByCommand(text: string, document: Document): boolean {
  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text)
    event.preventDefault()
  }
  document.addEventListener('copy', fill)
  const isDone = Boolean(document.execCommand?.('copy'))
  document.removeEventListener('copy', fill)
  return isDone
}

function show(button: HTMLElement, status: Element, isDone: boolean): void {
  restorers.get(button)?.()
  const content = [...button.childNodes]
  const label = button.getAttribute('aria-label')
  const timer = setTimeout(restore, SHOWN_MS)
  restorers.set(button, restore)
  button.dataset.state = isDone ? 'copied' : 'failed'
  button.textContent = isDone ? 'Copied' : 'Failed'
  button.removeAttribute('aria-label')
  status.textContent = isDone ? 'Copied to the clipboard' : 'Copying failed'

  function restore(): void {
    clearTimeout(timer)
    restorers.delete(button)
    delete button.dataset.state
    button.replaceChildren(...content)
    if (label !== null) button.setAttribute('aria-label', label)
    status.textContent = ''
  }
}
