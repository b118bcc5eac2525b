/** What takes the place of the options that Shiki's users know. */
const advice: Record<string, string> = {
  decorations: 'give `markedRanges`',
  themes: 'give `theme: {light, dark}`, with `fromVsCode` for those of Shiki',
  transformers: 'give `annotations: true` to read marks such as `[!code ++]`'
}

/** An option that is ignored leaves its user to wonder why nothing changes. */
export function checkOptionNames(options: object, known: ReadonlySet<string>): void {
  for (const name in options) {
    if (known.has(name) || options[name as keyof object] === undefined) continue
    const instead = Object.hasOwn(advice, name) ? advice[name] : `use ${[...known].join(', ')}`
    throw new TypeError(`There is no option \`${name}\`: ${instead}`)
  }
}
