// What `lang/<name>.facts.ts` may say of a language. No grammar imports it, so a page that only highlights never
// downloads it. `npm run generate` cuts the facts into a table for each part that needs some, in src/generated/.
import type {LanguageScopes} from '../../src/themes/vscode/scopes.ts'

export type {Scopes} from '../../src/themes/vscode/scopes.ts'

export interface Facts {
  /** What VS Code calls its tokens, where that differs from `usualScopes`. */
  vscode?: Omit<LanguageScopes, 'names'>
  /**
   * Files besides the grammar's usual ones, in lower case and parted by spaces: whole names, perhaps with their folder,
   * and globs. Leave a name out if the grammar would be wrong for it, as Bash's is for `.cshrc`.
   */
  rareFiles?: string
  /** Interpreters besides the grammar's usual ones, written likewise. */
  rareShebangs?: string
  /** Endings, such as `h`, that usually mean another language. The command lets the file's text decide. */
  sharedEndings?: readonly string[]
  /** What a modeline of Vim or Emacs calls it, where that is no alias. */
  modelines?: readonly string[]
  /** The languages of highlight.js that have another name than ours, and for which this one is the nearest. */
  highlightJs?: readonly string[]
  /** Aliases that highlight.js has and we lack, by its name for the language. Only `hastlight/lowlight` knows them. */
  highlightJsAliases?: Readonly<Record<string, readonly string[]>>
  /** Its name in Shiki, if that is not the first of its name and aliases that Shiki knows. */
  shiki?: string
  /** A language whose grammar colours it nearly as well. It takes over a guess when this one is not registered. */
  standIn?: string
  traits?: readonly Trait[]
}

export type Trait =
  /** Commands after prompts, among their output. */
  | 'transcript'
  /** The first character of a line says whether it is added or removed. */
  | 'diff'
  /** People type it at a prompt, so a block under its name may be a transcript. */
  | 'interactive'
  /** Where it is embedded, its plain text is still the prose of a comment, or the text of a pattern. */
  | 'keepsColor'
  /** CSS, or a language that is compiled to it. */
  | 'styleSheet'
