// Keeps the state in the tab's history: in the address, and in the entry's own data what a link cannot carry.
import {readFragment, writeFragment} from './address.ts'
import type {State} from './state.ts'
import {hasTheme} from './themes.ts'

interface Entry {
  /** The key of the entry's draft in `sessionStorage`. */
  key: string
  /** The code, if it is too long for the address. */
  code?: string
  /** The theme's name, which for a file's theme is not the one in the address. */
  theme?: string
}

const newKey = (): string => `hastlight-draft-${Math.random()}`

/** Of the entry that the page shows. By the time of `popstate`, `history.state` is already another's. */
let key = newKey()

/** The current entry's state. `isDraft` says that it is newer than the address. */
export function readEntry(): {state: State; problems: string[]; isDraft: boolean} {
  // An entry without a key is a link just opened, or a restored tab that holds long code and nothing else.
  const entry: Entry = history.state?.key ? history.state : {key: newKey(), code: history.state ?? undefined}
  if (entry !== history.state) history.replaceState(entry, '')
  key = entry.key
  const {state: linked, problems} = readFragment(location.hash)
  const draft = withStorage((storage): State | null => JSON.parse(storage.getItem(key) ?? 'null'))
  const state = {...linked, code: entry.code ?? linked.code, theme: entry.theme ?? linked.theme, ...draft}
  // A file's theme is gone after a reload.
  if (!hasTheme(state.theme)) state.theme = linked.theme
  return {state, problems: draft ? [] : problems, isDraft: Boolean(draft)}
}

/** Returns whether the code fits in the address. */
export function saveEntry(state: State): boolean {
  const {fragment, holdsCode} = writeFragment(state)
  const entry: Entry = {key, theme: state.theme, code: holdsCode ? undefined : state.code}
  const isSame =
    fragment === location.hash && entry.code === history.state?.code && entry.theme === history.state?.theme
  if (!isSame) history.replaceState(entry, '', fragment)
  withStorage((storage) => storage.removeItem(key))
  return holdsCode
}

/** Starts an entry, so that Back returns to the current one. */
export function pushEntry(): void {
  key = newKey()
  history.pushState({key} satisfies Entry, '')
}

/** Keeps a state for an entry that is being left, when it is too late to change its address. */
export function saveDraft(state: State): void {
  withStorage((storage) => storage.setItem(key, JSON.stringify(state)))
}

/** Storage throws when it is full, or when the user has turned it off. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage)
  } catch {
    return undefined
  }
}
