import {continuation} from './facts/shell.ts'
import type {Facts, Scopes} from './facts/types.ts'

const argument = 'meta.argument string.unquoted.argument'

const command = 'meta.statement.command entity.name.function.call entity.name.command'

const option = 'string.unquoted.argument constant.other.option'

const scopes: Scopes = {
  comment: 'comment.line.number-sign',
  keyword: 'keyword.control',
  'keyword declaration': 'storage.type.function',
  argument,
  function: command,
  'function argument': argument,
  'function definition': 'meta.function entity.name.function',
  'builtin class-name': `${command} support.function.builtin`,
  'builtin class-name control-flow': `${command} keyword.control`,
  'builtin class-name declaration': 'storage.modifier',
  'parameter variable': option,
  option,
  'operator option': option,
  'parameter variable logical': 'keyword.operator.logical',
  label: 'string.unquoted.pattern string.regexp.unquoted',
  variable: 'variable.other.normal',
  constant: 'variable.other.normal',
  'variable argument': argument,
  'string > variable': 'string.quoted.double variable.other.normal',
  'string > constant': 'string.quoted.double variable.other.normal',
  'string > interpolation variable': 'string.quoted.double punctuation.definition.subshell',
  number: 'constant.numeric.integer',
  'operator assignment': 'keyword.operator.assignment',
  'operator separator': 'punctuation.separator.statement',
  'operator escape': continuation,
  'punctuation escape': continuation
}

export default {
  vscode: {root: 'source.shell', suffix: 'shell', scopes},
  rareFiles: `*.bats *.command *.pacscript *.sbatch *.slurm *.tmux *.tool *.zsh-theme .bash_aliases .bash_functions
    .bash_history .bash_logout .envrc .flaskenv .kshrc .tmux.conf .xinitrc .xsession .zlogin .zlogout .zprofile
    .zshenv bash_aliases bash_logout bash_profile bashrc gradlew kshrc man mvnw profile tmux.conf xinitrc xsession
    zlogin zlogout zprofile zshenv zshrc`,
  rareShebangs: 'mksh pdksh',
  traits: ['interactive'],
  modelines: ['shell-script']
} satisfies Facts
