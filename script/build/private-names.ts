// A user's minifier must keep every property name, since it cannot know which are ours alone. The build does know, and
// shortens the engine's, which takes a twentieth off the core.
import type {CommonOptions} from 'esbuild'

/** Only the engine may use these. */
const names = `parent style next scope pending guestUse nesting guestState frame below plan used candidates
  table joined context target groupStyles guestName language rule isDynamic follower entered isTransparent spelling
  fold firstInLine breaksBelow lexicon waitsForLine first earlier joinsLines host buckets run exits firstContext modes
  endsWithLine contexts mode lineContext tags tagBytes outerStyle lists depth matcher regex state isInside
  pieces terms otherwise starts step numbers listed wordRun wordCount codes endsLine lineStart handed
  stalls stalledAt own feed carriageReturn slicedAt isValue sliced`.split(/\s+/)

export const shortNames: CommonOptions = {dropLabels: ['TOOLS'], mangleProps: new RegExp(`^(?:${names.join('|')})$`)}
