export {anySql as default} from './facts/sql.ts'
