// Measures how many visible characters the built `tokenize` colours as Shiki does, under the same VS Code themes.
import {createRequire} from 'node:module'
import {type BundledLanguage, bundledLanguages, createHighlighter} from 'shiki'
import {over} from '../../src/themes/hex.ts'
import {importBuilt} from '../bench/contenders.ts'
import {formatTable} from '../bench/table.ts'
import {commonLanguages} from '../common-languages.ts'
import {loadFacts} from '../generate-metadata.ts'
import {fail, languageOf, mean, readSamples} from './samples.ts'

const FILES = 12
const LINES = 150
const themeNames = 'catppuccin-mocha dark-plus dracula github-dark github-light nord one-dark-pro vitesse-dark'

const {tokenize} = await importBuilt<typeof import('../../entries/tokens.ts')>('/tokens')
const {fromVsCode} = await importBuilt<typeof import('../../entries/themes.ts')>('/themes')
const facts = await loadFacts()

// Shiki reads a regex in Python's dialect, and ours is JavaScript's.
const usualLanguages = commonLanguages.filter((name) => name !== 'regex' && nameInShiki(name))
const samples = readSamples('compare:colors', usualLanguages)

const require = createRequire(import.meta.url)
const files = themeNames.split(' ').map((name) => require(`tm-themes/themes/${name}.json`))
const themes = files.map((file) => ({name: file.name as string, ours: fromVsCode(file)}))
const shiki = await createHighlighter({themes: files, langs: []})

function nameInShiki(name: string): BundledLanguage | undefined {
  const names = [facts.get(name)?.shiki ?? [], name, languageOf(name).aliases].flat()
  return names.find((each): each is BundledLanguage => Object.hasOwn(bundledLanguages, each))
}

/** What a screen shows for each character that is not blank. */
function visibleColors(lines: {content: string; color?: string}[][], foreground: string, background: string): string[] {
  return lines.flat().flatMap(({content, color = foreground}) => {
    const shown = over(background, color)
    return content.match(/\S/g)?.map(() => shown) ?? []
  })
}

function shareAlike(text: string, name: string, lang: BundledLanguage, theme: (typeof themes)[number]): number {
  const {tokens, fg, bg} = shiki.codeToTokens(text, {lang, theme: theme.name, tokenizeTimeLimit: 0})
  const theirs = visibleColors(tokens, fg!, bg!)
  const ours = visibleColors(tokenize(text, name, {theme: theme.ours}), theme.ours.foreground, bg!)
  return mean(theirs.map((color, index) => (color === ours[index] ? 100 : 0)))
}

const rows: [language: string, files: number, alike: number, least: number][] = []
for (const [name, all] of samples) {
  const lang = nameInShiki(name) ?? fail(`Shiki has no \`${name}\`: give its name as \`shiki\` in the language's facts`)
  await shiki.loadLanguage(lang)
  const texts = all.slice(0, FILES).map((text) => text.trimStart().split('\n', LINES).join('\n'))
  const byTheme = themes.map((theme) => mean(texts.map((text) => shareAlike(text, name, lang, theme))))
  rows.push([name, texts.length, mean(byTheme), Math.min(...byTheme)])
}

console.log(
  formatTable({
    title: "Visible characters that have Shiki's colour",
    columns: ['Language', 'Files', '%', '% in the worst theme'],
    rows,
    notes: [`The mean of ${rows.length} languages is ${mean(rows.map(([, , alike]) => alike)).toFixed(1)}%.`]
  })
)
