import {anySql} from './facts/sql.ts'
import type {Facts} from './facts/types.ts'

export default {
  ...anySql,
  rareFiles: '*.tab *.udf *.viw *.psql',
  highlightJs: ['pgsql']
} satisfies Facts
