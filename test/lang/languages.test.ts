import {readdirSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {loadFacts} from '../../script/generate-metadata.ts'
import {createChecks} from '../support/checks.ts'
import {loadGrammars} from '../support/load.ts'
import {createScopedTypesCheck} from '../support/scoped-types.ts'

const grammars = await loadGrammars()
const names = [...grammars.languages.keys(), ...grammars.failures.keys()].sort()
const checks = createChecks(grammars)

// A check runs on all languages before the next one starts, as `Checks` asks.
describe.each([
  ['the named cases pass', checks.cases],
  ['every rule is sound, and reached by a named case', checks.rules],
  ['each type that the scopes use is named by a case', createScopedTypesCheck(await loadFacts(), names)],
  ['every pattern is linear', checks.linearity],
  ['the promises hold on the cases and on splices of them', checks.promises]
])('%s', (_, check) => {
  test.each(names)('%s', (name) => {
    const faults = check(name)
    if (faults.length > 0) expect.fail(faults.join('\n'))
  })
})

test('every file of cases has its language, and every language its file', () => {
  const files = readdirSync(new URL('.', import.meta.url)).filter((file) => file.endsWith('.txt'))
  expect(files.map((file) => file.slice(0, -'.txt'.length)).sort()).toEqual(names)
})
