// Generated from lang/*.ts by `npm run generate`. Do not edit.

/** The aliases of highlight.js that our languages lack. They give way to a language that has the name. */
export const lackingAliases: Readonly<Record<string, readonly string[]>> = {
  "dns": ["bind","zone"],
  "java": ["jsp"],
  "json": ["json5"],
  "julia-repl": ["jldoctest"],
  "kotlin": ["ktm","ktx"],
  "objectivec": ["mm","obj-c++","objective-c++"],
  "pascal": ["dfm","dpr"],
  "reasonml": ["re"],
  "vbnet": ["vb"],
}
