import {expect, test} from 'vitest'
import {listLanguages, refractor} from '../entries/common.ts'
import {commonLanguages} from '../script/common-languages.ts'

test('the common entry registers the common languages, and no other module', () => {
  const names = listLanguages().map((name) => refractor.languages[name].name)
  expect([...new Set(names)].sort()).toEqual(
    [...commonLanguages, 'plain', 'xml', 'mysql', 'postgresql', 'sqlite', 'tsql'].sort()
  )
})
