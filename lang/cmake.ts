import {
  type Context,
  defineLanguage,
  lineComment,
  pattern,
  quoted,
  type Rules,
  region,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'

const reference: Rules = [
  token(['punctuation delimiter', 'variable', 'punctuation delimiter'], /(\$\{)(\w+)(})/),
  token('variable', /@\w+@/),
  region('variable', {open: /\$(?:ENV|CACHE)?\{/, close: '}', marks: 'punctuation', nests: true, line: true})
]

const comments = [region('comment', {open: /#\[(=*)\[/, close: (level) => `]${level}]`}), lineComment('#')]

const operators = `AND COMMAND DEFINED EQUAL EXISTS GREATER GREATER_EQUAL IN_LIST IS_ABSOLUTE IS_DIRECTORY
  IS_EXECUTABLE IS_NEWER_THAN IS_READABLE IS_SYMLINK IS_WRITABLE LESS LESS_EQUAL MATCHES NOT OR PATH_EQUAL POLICY
  STREQUAL STRGREATER STRGREATER_EQUAL STRLESS STRLESS_EQUAL TARGET TEST VERSION_EQUAL VERSION_GREATER
  VERSION_GREATER_EQUAL VERSION_LESS VERSION_LESS_EQUAL`

const commands = `block break cmake_language cmake_minimum_required cmake_parse_arguments cmake_path cmake_policy
  configure_file continue define_property else enable_language enable_testing endblock endforeach endfunction endif
  endmacro endwhile execute_process export file foreach function include include_directories include_guard install
  link_directories link_libraries list macro mark_as_advanced math message option project return separate_arguments
  set site_name source_group string try_compile try_run unset`

/** The other commands of CMake come in families. */
const collection = /\w*(?:(?:propert|director|librar)(?:y|ies)|definitions|features|headers|options)/i
const subject = /custom_(?:command|target)|dependencies|executable|file(?:name_component)?|package|path|program/i
const builtInName = pattern`(?:add|find|get|set|target)_(?:${collection}|${subject}|sources|test)`

const properties = `COMPILE_DEFINITIONS COMPILE_FLAGS COMPILE_OPTIONS CXX_STANDARD FOLDER IMPORTED_LOCATION
  INCLUDE_DIRECTORIES LINK_FLAGS OUTPUT_NAME POSITION_INDEPENDENT_CODE PREFIX SOVERSION SUFFIX VERSION
  WORKING_DIRECTORY`

const argument: Rules = [
  comments,
  quoted('"', {multiline: true, rules: reference}),
  region('string', {open: /(?<![^\s(])\[(=*)\[/, close: (level) => `]${level}]`}),
  reference,
  token(null, /\\./),
  token('punctuation', '$<'),
  token('punctuation', '>'),
  words({
    boolean: 'FALSE NO OFF ON TRUE YES false off on true',
    namespace: 'INTERFACE MODULE OBJECT PRIVATE PROPERTIES PUBLIC SHARED STATIC',
    property: properties,
    'variable predefined': 'ANDROID APPLE BUILD_SHARED_LIBS CACHE CYGWIN IOS LINUX MINGW MSVC UNIX WIN32'
  }),
  word('variable predefined', {shape: /(?:CMAKE|CPACK|CTEST|PROJECT)_\w*/}),
  word('number', {shape: /\d[\d.]*/}),
  word('class-name', {shape: /\w+::[\w:]+/})
]

function argumentList(rules?: Rules): State {
  const state: State = {
    rules: [token('punctuation', ')', {leave: true}), () => open, rules, argument]
  }
  const open = token('punctuation', '(', {enter: state})
  return state
}

/** After a command whose arguments are a condition, which alone has operators. */
const test: Context = Symbol()

export default defineLanguage({
  name: 'cmake',
  aliases: ['cmake.in'],
  files: ['CMakeLists.txt', '*.cmake', '*.cmake.in'],
  word: /[^\s"#$()<>@[\\]+/,
  rules: [
    token('punctuation', '(', {after: test, enter: argumentList(words({operator: operators}))}),
    token('punctuation', '(', {enter: argumentList()}),
    word('keyword', {oneOf: inUsualCases('elseif if while'), sets: test}),
    word('keyword', {oneOf: inUsualCases(commands)}),
    word('keyword', {shape: builtInName}),
    word('function', {before: '('}),
    argument
  ]
})

/** Commands ignore case, while their arguments do not, so `ignoreCase` would say too much. */
function inUsualCases(list: string): string {
  return `${list} ${list.toUpperCase()} ${list.replace(/\b\w/g, (letter) => letter.toUpperCase())}`
}
