import {
  type Context,
  defineLanguage,
  lineComment,
  type Rules,
  region,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'

const diagrams = `C4Component C4Container C4Context C4Deployment C4Dynamic architecture-beta block-beta classDiagram
  classDiagram-v2 gantt gitGraph journey kanban mindmap packet-beta pie quadrantChart radar-beta requirementDiagram
  sankey-beta stateDiagram stateDiagram-v2 timeline xychart-beta`

const statements = `activate actor autonumber branch call callback checkout cherry-pick class click commit create
  cssClass deactivate designConstraint destroy direction element end functionalRequirement interfaceRequirement link
  links merge namespace participant performanceRequirement physicalConstraint requirement state subgraph x-axis y-axis`

const prose = `accDescr accTitle alt and axisFormat box break critical dateFormat else excludes loop opt option par rect
  section tickInterval title todayMarker`

const style: State = {
  line: true,
  rules: [
    word('property', {before: ':'}),
    token('operator', ':'),
    token('punctuation', ','),
    token('punctuation', ';', {leave: true})
  ]
}

/** Keywords begin a statement. Elsewhere they are names. */
const start: Context = Symbol()
const note: Context = Symbol()

const text: State = {type: 'plain-text', line: true}

const literals = [lineComment('%%'), region('string', {open: '"`', close: '`"'}), token('string', /"[^"]*"?/)]

const arrow = token(
  'operator',
  /(?:<\||<<?|[|}][|o]|\*)?(?:-\.+-?|\.-|--+|==+|\.\.|~~~|-(?=[>)])|-(?<=<-))(?:\|>|>>?|[|o][|{](?=\s)|[ox*](?=\s)|\))?/
)

const rest: Rules = [
  literals,
  word('keyword', {oneOf: prose, after: start, enter: text}),
  word('keyword', {oneOf: 'classDef linkStyle style', after: start, enter: style}),
  word('keyword', {oneOf: 'Note note', after: start, sets: note}),
  word('keyword', {oneOf: 'left of over right for', after: note, sets: note}),
  word('keyword', {oneOf: `${diagrams} ${statements}`, after: start}),
  words({keyword: 'as'}),
  token('annotation important', /<<\w+>>/),
  arrow,
  token('operator', /:::|&/),
  token('punctuation', ';', {sets: start})
]

const brackets = token('punctuation', /[()[\]{},]/)

/** In a flowchart, brackets of any kind hold a node's text. */
const flowchart: State = {
  newline: start,
  rules: [
    token('string', /[[({]{1,3}(?:"[^"]*"|[^"()[\]{}]*)[\])}]+|>[^>[\]]*\]/),
    token('property', /\|[^|]*\|/),
    token(['operator', 'property', 'operator'], /(--|==|-\.)( [^-=.>]+)(--+>?|==+>?|\.-+>?)/),
    rest,
    brackets
  ]
}

const messages: State = {newline: start, rules: [token('operator', ':', {enter: text}), rest, brackets]}

export default defineLanguage({
  name: 'mermaid',
  aliases: ['mermaid-example', 'mmd'],
  files: ['*.mermaid', '*.mmd'],
  word: /[\w\x80-\uffff]+(?:-\w+)*/,
  newline: start,
  rules: [
    region(null, {open: /^---$/, close: /^---$/, marks: 'punctuation', embed: 'yaml'}),
    word('keyword', {oneOf: 'flowchart graph', after: start, enter: flowchart}),
    word('keyword', {oneOf: 'erDiagram sequenceDiagram', after: start, enter: messages}),
    rest,
    token('operator', ':'),
    brackets
  ]
})
