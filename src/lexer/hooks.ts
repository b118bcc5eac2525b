import type {LoadedRule, LoadedState} from './program.ts'

/** For tools that run from source. The bundler drops each use, by its label `TOOLS`. */
export const hooks: {
  /** Is told of each rule that fires, with its offsets and its state. */
  trace?: (rule: LoadedRule, start: number, end: number, state: LoadedState) => void
} = {}
