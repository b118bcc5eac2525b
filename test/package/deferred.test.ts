import {expect, test} from 'vitest'
import {listLanguages, refractor} from '../../index.ts'
import {createProject} from './install.ts'

const {evaluate} = createProject()

test("Node's copy has the names of the source, in their order, for the same languages", () => {
  const printed = evaluate(`
    import {listLanguages, refractor} from 'hastlight'
    console.log(JSON.stringify(listLanguages().map((name) => [name, refractor.languages[name].name])))`)
  expect(JSON.parse(printed)).toEqual(listLanguages().map((name) => [name, refractor.languages[name].name]))
})

test('a language is made only when it is used, and one that was there first stays', () => {
  const printed = evaluate(`
    import {highlight, refractor, register} from 'hastlight/core'
    register({name: 'go', displayName: 'go', aliases: [], word: /mine/})
    await import('hastlight/common')
    await import('hastlight/rehype')
    highlight('', 'rust')
    const made = Object.entries(Object.getOwnPropertyDescriptors(refractor.languages)).filter(([, {value}]) => value)
    console.log(made.map(([name]) => name).join(), refractor.languages.go.word.source)`)
  expect(printed).toBe('plain,plaintext,text,txt,go,rust mine')
})
