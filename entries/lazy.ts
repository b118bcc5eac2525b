export {languageOfFile} from '../src/detect/index.ts'
export {load} from '../src/highlighter/lazy/load.ts'
export {type LoadForOptions, loadFor} from '../src/highlighter/lazy/load-for.ts'
