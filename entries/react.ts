export {Code} from '../src/hosts/react/code.ts'
export {LiveCode} from '../src/hosts/react/live-code.ts'
export type {CodeProps} from '../src/hosts/react/props.ts'
