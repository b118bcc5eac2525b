export const help = `Usage: hastlight [file...] [options]
       hastlight repl [folder]

Highlights files, or standard input when there is no file or it is -.
For the REPL, see hastlight repl --help. A file named repl is ./repl.

Options:
  -l, --language <name>       by default found from the name or the text; plain turns that off
      --file-name <name>      the name to go by and to show; repeat it, once for each input
  -f, --format <name>         ansi (default), html, unicode or hast
  -t, --theme <name|path>     auto (default), dark, light, or a JSON file: ours or VS Code's
      --color <when>          always, never, or auto for a terminal only; by default a pipe
                              gets colour too
  -n, --line-numbers          number the lines
  -r, --line-range <range>    print only these lines; may be repeated
  -H, --highlight-line <range>
                              give these lines a background; may be repeated
      --tabs <width>          turn tabs into spaces; 0 (default) keeps them
      --headers               name each file before its text
      --strip-ansi            drop the input's colours, links' addresses and overstriking
      --page                  write a whole HTML page, with the theme's style sheet
      --variant <type=name>   write Unicode text with a token type in a variant, such as
                              keyword=script or comment=none; may be repeated
      --keep-spaces           write Unicode text whose indents a page does not collapse
      --from-unicode          undo Unicode variants and kept spaces, and write plain text
  -e, --encoding <name>       the input's encoding; UTF-8 by default; a byte order mark wins
      --list-languages        list the languages, each with its aliases
  -h, --help                  show this help
  -v, --version               show the version

A range is 40, 30:40, :40, 40:, 30:+10, 40:-10, -10: (the last ten), :-10 (all but those),
35::5 (five lines around 35) or 30:40:2.

HASTLIGHT_THEME sets the default theme.
NO_COLOR turns colour off. FORCE_COLOR=1, 2 or 3 overrules it, with 16, 256 or 24-bit colour.

Examples:
  hastlight app.ts -n | less -R
  hastlight app.ts -r 30:60 -H 42
  tail -f log | hastlight -l json
  hastlight app.ts --page > app.html
`

export const replHelp = `Usage: hastlight repl [folder] [options]

Starts a highlighted JavaScript REPL. It runs each .js file that you save below the folder,
the working directory by default, unless git ignores it. Type .help for its commands.

Options:
      --config <file>   read this config file in place of the user's
      --no-config       read and write no config file
  -h, --help            show this help

The user's config file is hastlight/repl.jsonc under XDG_CONFIG_HOME, or else ~/.config.
NODE_REPL_HISTORY, NODE_REPL_HISTORY_SIZE and NODE_REPL_MODE work as they do for node.
`
