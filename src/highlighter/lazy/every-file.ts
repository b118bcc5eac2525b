// `loadFor` fetches the table of files' names only for a fence that needs it. The entry exports this function outright,
// and a bundler warns of a module that is imported in both ways.
export {languageOfFile} from '../../detect/index.ts'
