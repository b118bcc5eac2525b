// A user's minifier cannot know which fields are private, so the build shortens those of the engine.
import {transform} from 'esbuild'

/** Only files of `src/lexer/` may read or write the fields of the machine that have these names. */
const privateFields = [
  'below buckets claims codes dictionary earlier endsLine fold frame groupTypes guestState handed host',
  'isSimple joined lineStart listNumbers loans made nesting parent pending ruleLists scope sliced slicedAt slots spelling',
  'stalledAt stalls target wordCount wordRules'
].flatMap((names) => names.split(' '))

export async function withShortFields(code: string): Promise<string> {
  return (await transform(code, {mangleProps: new RegExp(`^(?:${privateFields.join('|')})$`)})).code
}
