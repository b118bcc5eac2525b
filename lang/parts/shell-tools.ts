/** Tools whose next word says what they are to do, as in `git push`. */
export const toolsWithSubcommands = `apk apt apt-get brew bundle cargo composer conda dnf docker dotnet gem gh git go
  helm hg kubectl npm pip pip3 pnpm podman poetry rustup svn systemctl terraform uv yarn yum`

/** Built-in commands, but for those of the next two lists. */
export const builtins = `. : bind caller cd echo enable eval exit getopts hash help let logout mapfile printf pwd read
  readarray set shift shopt source test times trap type ulimit umask unalias unset`

export const jumps = 'break continue return'

/** Built-in commands whose arguments are names. */
export const declarations = 'alias declare export local readonly typeset'
