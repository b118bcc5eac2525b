// Most of the table is for languages that few pages show, so `load` fetches it only for a name that is not usual.
// Others import the table outright, and a bundler warns of a module that is imported in both ways.
export {rows} from '../../generated/loaders.ts'
