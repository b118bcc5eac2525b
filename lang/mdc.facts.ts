import type {Facts} from './facts/types.ts'
import markdown from './markdown.facts.ts'

// An indent makes no code block here.
const {'code keyword indented': _, ...scopes} = markdown.vscode.scopes

export default {
  vscode: {...markdown.vscode, scopes}
} satisfies Facts
