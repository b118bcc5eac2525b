// A user's minifier must keep every property name, since it cannot know which are ours alone. The build does know, and
// shortens the engine's, which takes a twentieth off the core.
import type {CommonOptions} from 'esbuild'

/** Only the engine may use these. */
const names = `zzzz
`.split(/\s+/)

export const shortNames: CommonOptions = {dropLabels: ['TOOLS'], mangleProps: new RegExp(`^(?:${names.join('|')})$`)}
