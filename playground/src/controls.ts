import {toVariant} from '../../core.ts'
import {languages, styledTypes, variants} from './choices.ts'
import {page} from './page.ts'
import {type State, viewNames} from './state.ts'
import {themeGroups} from './themes.ts'
import {views} from './views.ts'

type Change = (fields: Partial<State>) => void

/** Builds the controls, which call `change`. Returns a function that sets them to a state. */
export function createControls(change: Change): (state: State) => void {
  const setters = [createEditor(change), createMenus(change), createTabs(change)]
  return (state) => {
    for (const set of setters) set(state)
  }
}

function createEditor(change: Change): (state: State) => void {
  page.code.addEventListener('input', () => change({code: page.code.value}))
  return ({code}) => {
    if (page.code.value !== code) replaceCode(code)
  }
}

/** Chromium keeps the old text's undo steps and would replay them on the new, unless the editor leaves the page. */
function replaceCode(code: string): void {
  const editor = page.code
  const hadFocus = document.activeElement === editor
  const next = editor.nextSibling!
  editor.remove()
  editor.value = code
  next.before(editor)
  editor.setSelectionRange(0, 0)
  if (hadFocus) editor.focus({preventScroll: true})
}

function createMenus(change: Change): (state: State) => void {
  page.language.append(...languages.map((name) => new Option(name)))
  for (const [label, names] of Object.entries(themeGroups)) {
    const group = Object.assign(document.createElement('optgroup'), {label})
    page.theme.appendChild(group).append(...names.map((name) => new Option(name)))
  }
  const menus = new Map<keyof State, HTMLSelectElement>([
    ['language', page.language],
    ['theme', page.theme],
    ...styledTypes.map((type) => [type, addUnicodeMenu(`${type}s`, variantOptions())] as const),
    ['spaces', addUnicodeMenu('spaces', [new Option('plain'), new Option('keep indents', 'keep')])]
  ])
  for (const [key, menu] of menus) menu.addEventListener('change', () => change({[key]: menu.value}))

  return (state) => {
    for (const [key, menu] of menus) {
      menu.value = state[key]
      // A link can name a pair of languages, such as `diff-js`, and a theme can come from a file.
      if (menu.selectedIndex < 0) menu.add(new Option(state[key], state[key], false, true))
    }
    page.variants.hidden = state.view !== 'unicode'
  }
}

function variantOptions(): HTMLOptionElement[] {
  return [new Option('none'), ...variants.map((name) => new Option(`${toVariant('Aa', name)} ${name}`, name))]
}

function addUnicodeMenu(title: string, options: HTMLOptionElement[]): HTMLSelectElement {
  const menu = document.createElement('select')
  menu.append(...options)
  page.variants.appendChild(document.createElement('label')).append(title, menu)
  return menu
}

/** The list is one stop for the Tab key, and the arrow keys move within it. */
function createTabs(change: Change): (state: State) => void {
  const tabs = viewNames.map((view, index) => {
    const tab = page.tabs.appendChild(document.createElement('button'))
    Object.assign(tab, {id: `tab-${view}`, type: 'button', role: 'tab', textContent: views[view].label})
    tab.setAttribute('aria-controls', page.panel.id)
    tab.addEventListener('click', () => change({view}))
    tab.addEventListener('keydown', (event) => {
      const target = {ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1}[event.key]
      if (target === undefined || event.altKey || event.metaKey) return
      event.preventDefault()
      tabs.at(target)?.focus()
      tabs.at(target)?.click()
    })
    return tab
  })

  return ({view}) => {
    for (const [index, tab] of tabs.entries()) {
      const selected = viewNames[index] === view
      tab.ariaSelected = String(selected)
      tab.tabIndex = selected ? 0 : -1
      if (selected) page.panel.setAttribute('aria-labelledby', tab.id)
    }
  }
}
