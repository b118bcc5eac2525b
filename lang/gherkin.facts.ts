import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  important: 'string.language.gherkin.scenario.title',
  'string plain-value': 'keyword.control.cucumber.table source',
  'variable label': 'keyword.control.cucumber.table source',
  punctuation: 'keyword.control.cucumber.table',
  variable: 'variable'
}

export default {
  vscode: {root: 'text.gherkin.feature', suffix: 'gherkin', scopes}
} satisfies Facts
