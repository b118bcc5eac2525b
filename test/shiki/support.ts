import * as real from 'shiki'
import * as own from '../../packages/shiki/dist/index.mjs'

export {own, real}

export const themes = {light: 'github-light', dark: 'github-dark'}

/** Gives what `use` makes of our package and of Shiki. */
export const ofBoth = (use) => Promise.all([use(own), use(real)])

export const createBoth = (options) =>
  ofBoth(({createHighlighter}) => createHighlighter({themes: Object.values(themes), warnings: false, ...options}))

/** What a call gives or throws, as plain data. */
export async function outcomeOf(call) {
  try {
    return {value: JSON.parse(JSON.stringify((await call()) ?? null))}
  } catch (error) {
    return {isShikiError: error instanceof real.ShikiError, name: error.name, message: error.message}
  }
}

/** JSON has so few kinds of token that both lexers cut it alike, and the outputs can be compared whole. */
export const json = '{\n  "a": [1, true],\r\n\n\t"b": "<&>" // c\n}\n'

export const textOf = (node) => node.value ?? node.children.map(textOf).join('')
