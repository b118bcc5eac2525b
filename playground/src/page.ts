const byId = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type

/** The elements of index.html that the script uses. */
export const page = {
  code: byId<HTMLTextAreaElement>('code'),
  copy: byId('copy'),
  file: byId<HTMLInputElement>('file'),
  hint: byId('hint'),
  language: byId<HTMLSelectElement>('language'),
  open: byId('open'),
  output: byId('output'),
  panel: byId('panel'),
  problem: byId('problem'),
  share: byId('share'),
  size: byId('size'),
  tabs: byId('tabs'),
  theme: byId<HTMLSelectElement>('theme'),
  toast: byId('toast'),
  variants: byId('variants')
}

let toastTimer: number | undefined

/** Says that something worked, for as long as it takes to read. */
export function announce(message: string): void {
  page.toast.textContent = message
  clearTimeout(toastTimer)
  toastTimer = setTimeout(() => page.toast.replaceChildren(), Math.max(2500, 70 * message.length))
}

/** Says what went wrong, until the next change. */
export function complain(message: string): void {
  page.problem.textContent = message
}
