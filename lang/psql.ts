import {defineLanguage, pattern, token} from '../src/grammar/index.ts'
import {session} from './parts/sql-clients.ts'
import sql from './sql.ts'

const verb = /alter|begin|call|copy|create|delete|do|drop|explain|grant|insert|revoke|select|set|show|update|with/i

/** A session, unless it begins as a script does. */
export default defineLanguage({
  name: 'psql',
  aliases: ['postgres-console', 'postgresql-console'],
  uses: [sql],
  rules: [
    token(null, pattern`^(?=\s*(?:-- |/\*|\\|${verb}(?:[\s;]|$)))`, {enter: {embed: 'postgresql'}}),
    token(null, /^(?=\s*\S)/, {enter: session('postgresql').output})
  ]
})
