import {defineLanguage, neutral} from '../src/grammar/index.ts'
import {jsonRules} from './parts/json.ts'

export default defineLanguage({
  name: 'json',
  aliases: ['webmanifest', 'geojson', 'jsonc', 'jsonl', 'ndjson', 'sarif', 'topojson'],
  files: ['*.json', '*.jsonc', '*.jsonl', '*.geojson', '*.webmanifest'],
  newline: neutral,
  rules: jsonRules
})
