import type {Facts} from './facts/types.ts'
import objectiveC from './objectivec.facts.ts'

export default {
  vscode: {...objectiveC.vscode, root: 'source.objcpp', suffix: 'objcpp'}
} satisfies Facts
