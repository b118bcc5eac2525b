import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'punctuation delimiter': 'punctuation.section.tag',
  function: 'support.function'
}

export default {
  vscode: {root: 'text.html.twig', suffix: 'twig', text: 'variable.other', scopes}
} satisfies Facts
