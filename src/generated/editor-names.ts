// Generated from lang/*.ts by `npm run generate`. Do not edit.

/** The editors' own names, where they are no alias of ours. */
export const editorNames: ReadonlyMap<string, string> = new Map([
  ["shell-script","bash"],
  ["dosbatch","batch"],
  ["dosini","ini"],
  ["js2","javascript"],
  ["tuareg","ocaml"],
  ["cperl","perl"],
  ["nxml","xml"],
])
