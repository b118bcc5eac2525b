import {typescript} from './facts/ecmascript.ts'
import {tags} from './facts/markup.ts'
import type {Facts, Scopes} from './facts/types.ts'

/** Svelte reads its expressions by TypeScript's rules. */
const scopes: Scopes = {
  ...typescript,
  ...tags,
  'tag > type-name': 'meta.tag support.class.component',
  interpolation: 'meta.embedded.expression variable.other.readwrite',
  'interpolation > keyword directive': 'keyword.control',
  'attr-name > namespace': 'meta.tag meta.directive keyword.control'
}

export default {
  vscode: {root: 'source.svelte', suffix: 'svelte', scopes},
  standIn: 'markup'
} satisfies Facts
