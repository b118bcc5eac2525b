import {defineLanguage, operand, token, word} from '../src/grammar/index.ts'
import javascript from './javascript.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {item, name} from './parts/ecmascript.ts'
import {rulesWithoutJsx} from './parts/javascript.ts'

/** `anchors.fill:` at the start of a member. A colon that stands apart at the end of a line is a conditional's. */
const binding = token('property', /(?<=^\s*|[{;] *)(?!default\b)[A-Za-z_][\w.]*(?=:| +: *\S)/)

const propertyName = {line: true, rules: word('property', {leave: true})}

const propertyType = {
  line: true,
  rules: [
    word('keyword', {oneOf: 'alias var', leave: true, enter: propertyName}),
    token('class-name', /[\w.<>]+/, {leave: true, enter: propertyName})
  ]
}

const declarations = [
  word('keyword', {oneOf: 'property', notAfter: member, before: /[\w.<>]+ +\w/, enter: propertyType}),
  word('keyword', {oneOf: 'final override pragma readonly required virtual', notAfter: member, before: /\w/}),
  word('keyword', {oneOf: 'signal', notAfter: member, before: /\w/, sets: functionName}),
  word('function', {after: functionName, shape: /[a-z]\w*/}),
  word('keyword', {oneOf: 'component enum', notAfter: member, before: /[A-Z]/, sets: typeName}),
  word('keyword', {oneOf: 'on', after: operand, before: /\w/}),
  // A parameter's name is no key.
  word(null, {after: item, before: /:(?<=\([\w ,:]{1,200})/}),
  // The type of a parameter, before its name or after a colon.
  word('class-name', {
    oneOf: 'bool color date double int point real rect size string url variant',
    before: /(?<= )[a-z]\w* *[,)]|(?<=[(,] ?\w+: \w+)[,)]|(?<=\): \w+ )\{/
  })
]

export default defineLanguage({
  name: 'qml',
  aliases: ['qt'],
  files: ['*.qml', '*.qbs', '*.qmltypes'],
  shebangs: ['qml'],
  uses: [javascript],
  word: name,
  rules: [binding, declarations, rulesWithoutJsx]
})
