// What a config file can say, and the file that a first start writes.
import {auto, dark, light} from '../themes/built-in.ts'
import type {Theme} from '../themes/types.ts'
import {plugins} from './plugins/index.ts'
import type {Settings} from './session.ts'

/** The newest format. A release that raises it must still read every older one. */
export const formatVersion = 1

export const themes = {auto, dark, light}

export interface Config {
  version: number
  prompt: string
  theme: keyof typeof themes | Theme
  defaults: Settings
  maps: Record<'insert' | 'normal', Record<string, string>>
  plugins: Record<string, boolean>
}

export function defaultConfig(): Config {
  return {
    version: formatVersion,
    prompt: '> ',
    theme: 'auto',
    defaults: {highlight: false, compact: false, talk: false, hidden: false, depth: 2},
    maps: {insert: {}, normal: {}},
    plugins: Object.fromEntries(Object.keys(plugins).map((name) => [name, true]))
  }
}

export function firstConfigText(): string {
  const {version, prompt, theme, defaults, plugins} = defaultConfig()
  const switches = Object.entries(plugins).map(([name, isOn]) => `    "${name}": ${isOn}`)
  return `// The settings of \`hastlight repl\`, as JSON with comments. hastlight never changes this file.
// Any key but "version" may be left out. Delete the file to get a new one.
{
  // The version of this file's format.
  "version": ${version},

  "prompt": "${prompt}",

  // "dark", "light", or "auto" to follow the terminal's COLORFGBG.
  // Or your own, such as {"tokens": {"keyword": {"color": "red"}}}.
  "theme": "${theme}",

  // What the commands of these names start at.
  "defaults": {
    // Show a saved file's source before it runs.
    "highlight": ${defaults.highlight},
    // Leave comments and blank lines out of that source.
    "compact": ${defaults.compact},
    // Run a saved file a statement at a time, and show each one's value.
    "talk": ${defaults.talk},
    // Print properties that are not enumerable.
    "hidden": ${defaults.hidden},
    // How many levels of an object are printed, or null for all.
    "depth": ${defaults.depth}
  },

  // Keys that stand for others in Vim's two modes, such as "insert": {"ctrl-t": "esc"}.
  "maps": {
    "insert": {},
    "normal": {}
  },

  // Set a part to false to turn it off. "watch" is the one that runs files when they are saved.
  "plugins": {
${switches.join(',\n')}
  }
}
`
}
