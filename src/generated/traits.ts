// Generated from lang/*.ts by `npm run generate`. Do not edit.
// The languages that have each trait of lang/facts/types.ts. Where a page gives the name, aliases are listed too.

export const diffs: readonly string[] = ["diff","patch","udiff"]
export const interactive: readonly string[] = ["bash","sh","shell","envrc","ksh","shell-script","shellscript","zsh","batch","bat","batchfile","cmd","dos","dosbatch","winbatch","elixir","ex","exs","fish","powershell","posh","ps","ps1","psm1","pwsh","python","py","cython","gyp","ipython","py3","python3","pyx","rusthon"]
export const transcripts: readonly string[] = ["psql","postgres-console","postgresql-console","pycon","python-console","python-repl","shell-session","sh-session","shellsession","bash-session","console","terminal"]
export const keepingColor: readonly string[] = ["javadoc","javadoclike","jsdoc","phpdoc","regex","xml-doc"]
export const styleSheetNames: readonly string[] = ["css","less","sass","scss","stylus"]
