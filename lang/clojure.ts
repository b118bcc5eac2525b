import {type Context, defineLanguage, pattern, quoted, token, word, words} from '../src/grammar/index.ts'
import {functionName} from './parts/context.ts'
import {application, data, datumComment, head, numeral, parentheses, semicolonComment, string} from './parts/lisp.ts'

/** A quote or a hash may go on with a name, but at its start is the reader's. */
const name = /[^\s()[\]{}";`,\\@^~'#][^\s()[\]{}";`,\\@^~]*/

/** Special forms and macros. */
const keyword = `. .. and as-> assert binding case catch comment cond cond-> cond->> condp declare do doseq dosync dotimes doto extend-protocol
  extend-type finally fn for if if-let if-not if-some import lazy-seq let letfn locking loop new or proxy quote
  recur reify require set! some-> some->> throw try use var when when-let when-not when-some while with-open
  with-redefs`

/** The core functions and threading macros that Prism's themes show as keywords. */
const coreFunctions = `* + - -> ->> / < <= = == > >= aget apply aset assoc assoc-in atom comp concat conj cons contains?
  count dec deref dissoc doall drop empty? every? filter first get get-in identity inc instance? into keys last list
  map map? mapcat mapv max merge meta min name neg? next nil? not not= nth partial pop pos? print println prn range
  re-find reduce rem remove reset! rest reverse second select-keys seq set some sort str string? swap! take update
  update-in vals vec vector vector? zero?`

/** After a form that defines a value or a type. */
const defined: Context = Symbol()

export default defineLanguage({
  name: 'clojure',
  aliases: ['clj', 'cljc', 'cljs', 'edn'],
  files: ['*.clj', '*.cljc', '*.cljs', '*.edn', '*.bb'],
  shebangs: ['bb', 'clojure'],
  word: name,
  rules: [
    parentheses('('),
    semicolonComment,
    token('hashbang comment', /^#!.*/),
    datumComment('#_', {
      skipping: /#_|\^|#(?=[a-z])/, // metadata and tags stand before the form that they describe
      prefix: /['`~@]|#(?:\?@?|:[\w.:-]*|(?=['"({]))/,
      atom: /\\.\w*|[^\s()[\]{}";,\\]+/,
      hiding: token(null, /;.*/)
    }),
    string,
    quoted('"', {type: 'regex', prefix: '#', multiline: true}),
    token('char', /\\(?:\w+|.)/u),
    token('symbol', pattern`:${name}`),
    numeral(/[+-]?\d(?:[\w./]|[+-](?<=[Ee].))*|##(?:-?Inf|NaN)/),
    token('operator', "'", {sets: data}),
    token('operator', /[#@^`~]/),
    words({boolean: 'false nil true'}),
    word('keyword', {oneOf: 'defmacro defmethod defmulti defn defn- deftest', after: head, sets: functionName}),
    word('keyword', {
      oneOf: 'def definterface defonce defprotocol defrecord defstruct deftype ns',
      after: head,
      sets: defined
    }),
    word('keyword', {oneOf: keyword, after: head}),
    word('keyword call', {oneOf: coreFunctions, after: head}),
    word('function definition', {after: functionName}),
    word('definition', {after: defined}),
    application
  ]
})
