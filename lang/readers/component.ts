const otherNames = new Map([
  ['babel', 'javascript'],
  ['jade', 'pug'],
  ['pcss', 'css'],
  ['postcss', 'css'],
  ['styl', 'stylus']
])

const languageOf = (lang: string): string => otherNames.get(lang) ?? lang

export const readScriptLang = (lang: string): string[] => [languageOf(lang) || 'javascript']

export const readStyleLang = (lang: string): string[] => [languageOf(lang) || 'css']

export const readBlockLang = (lang: string): string[] => [lang === 'html' ? 'template' : 'raw', languageOf(lang)]
