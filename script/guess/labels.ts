// What the model tells apart, and how often it should expect each.

/** Text that should stay plain. The model learns these beside the languages, and never names them. */
export const plainLabels = ['prose', 'log', 'table']

/**
 * Shares of the training samples. They are the model's prior: a line that could be C or GLSL is more often C, and
 * words that could be Markdown or prose should stay plain.
 */
const byShare: [share: number, labels: string][] = [
  [10, 'prose log'],
  [8, 'javascript typescript table'],
  [6, 'python java c cpp csharp go rust php ruby bash sql json yaml markup css markdown'],
  [5, 'kotlin swift objectivec lua perl r makefile ini'],
  [3, 'xml'],
  [1.5, 'powershell dart scala diff docker toml hcl shell-session'],
  [1, 'jsx tsx scss graphql vbnet matlab haskell elixir latex'],
  [
    0.5,
    `arduino basic dotenv less regex sass svelte vue ada apacheconf asciidoc awk batch clojure cmake cobol coffeescript
    coq d elm erb erlang fish fortran fsharp gas gdscript gettext gherkin glsl groovy haxe julia lisp nasm nginx nim nix
    ocaml pascal prolog properties protobuf rest scheme solidity tcl twig v verilog vhdl vim zig`
  ]
]

export const shares = new Map(byShare.flatMap(([share, list]) => list.split(/\s+/).map((label) => [label, share])))

/** The model's classes, in the order of its weights: the plain ones first. */
export const labels = [...new Set([...plainLabels, ...shares.keys()])]

/** Languages that are learned as a better-known one. */
export const learnedAs: Record<string, string> = {
  csv: 'table',
  editorconfig: 'ini',
  gradle: 'groovy',
  plsql: 'sql',
  systemd: 'ini',
  systemverilog: 'verilog'
}

/** In a measure, these count as the language that they extend. */
const dialects: Record<string, string> = {jsx: 'javascript', tsx: 'typescript', xml: 'markup'}
export const baseOf = (language: string): string => dialects[language] ?? language

const jsxTag = /<\/[\w.]*>|\/>|(?:^|[(\s])<[A-Z][\w.]*(?:\s|>|$)|^\s*\w+=[{"]|^\s*<[a-z]/m
const anyTag = /<\/?[a-zA-Z!][\w:.-]*(?:\s|\/?>|$)|^\s*[\w:@.-]+=["{]/m
const beyondCss = /\$[\w-]|&|(?:^|\s)\/\/|@(?!media|import|font-face|keyframes|supports|charset)\w|\);|\{[^}]*\{/
const markdownMark = /^\s*(?:#{1,6} |```|~~~|[-*+] |\|.*\||\[.+\]: |> |={3,}$|-{3,}$)|\]\(|\]\[|`[^`\n]+`|\*\*\w/m
const arduinoName = /\b(?:Serial|pinMode|(?:digital|analog)(?:Read|Write)|delay|millis|void (?:setup|loop))\b/

/**
 * A few lines of a file may show nothing of its language: Markdown can be mere prose, and a Vue file mere script. For
 * each such language, what the lines must show, and what they are if they do or do not. No label drops them.
 */
const marks: Record<string, [mark: RegExp, present: string, absent?: string]> = {
  jsx: [jsxTag, 'jsx', 'javascript'],
  tsx: [jsxTag, 'tsx', 'typescript'],
  scss: [beyondCss, 'scss', 'css'],
  less: [beyondCss, 'less', 'css'],
  arduino: [arduinoName, 'arduino', 'cpp'],
  markdown: [markdownMark, 'markdown'],
  markup: [anyTag, 'markup'],
  xml: [anyTag, 'xml'],
  vue: [/\sv-\w|\s[:@][\w.-]+="|<\/?template|\{\{|<script setup/, 'vue'],
  svelte: [/\{[#:/@]\w|\s(?:on|bind|class|use):\w|\$(?:props|state|derived|effect)\b|^\s*\$:|export let/m, 'svelte'],
  erb: [/<%|%>/, 'erb'],
  twig: [/\{[{%#]/, 'twig'],
  diff: [/^[-+@]/m, 'diff'],
  'shell-session': [/^\S*[$#%>] /m, 'shell-session'],
  rest: [/^\s*\.\. |``|:\w+:`|^[-=~^*]{4,}$|::$|`_/m, 'rest'],
  asciidoc: [/^(?:=+ |\[|----|\.\w|:\w+:|\w+::)|<<|\]$/m, 'asciidoc'],
  latex: [/\\[a-zA-Z]/, 'latex']
}

/** The label of a snippet from a text that has this one. */
export function labelOfSnippet(label: string, snippet: string): string | undefined {
  if (!marks[label]) return label
  const [mark, present, absent] = marks[label]
  return mark.test(snippet) ? present : absent
}
