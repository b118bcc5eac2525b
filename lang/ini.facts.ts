import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'key attr-name': 'keyword.other.definition',
  'attr-value': '',
  'attr-value quote': 'string.quoted.double',
  'section selector': 'entity.name.section.group-title',
  punctuation: 'punctuation.separator.key-value'
}

export default {
  vscode: {root: 'source.ini', suffix: 'ini', scopes},
  rareFiles: `*.container *.dof *.lektorproject *.prefs *.url .buckconfig .codespellrc .coveragerc .flake8 .gitreview
    .perlcriticrc .pylintrc buildozer.spec pylintrc vlcrc *.desktop .git/config git/config .aws/config
    .aws/credentials`,
  modelines: ['dosini']
} satisfies Facts
