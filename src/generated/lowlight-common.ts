// Generated from lang/*.ts by `npm run generate`. Do not edit.
import arduinoLanguage from '../../lang/arduino.ts'
import bashLanguage from '../../lang/bash.ts'
import basicLanguage from '../../lang/basic.ts'
import cLanguage from '../../lang/c.ts'
import cppLanguage from '../../lang/cpp.ts'
import csharpLanguage from '../../lang/csharp.ts'
import cssLanguage from '../../lang/css.ts'
import dartLanguage from '../../lang/dart.ts'
import diffLanguage from '../../lang/diff.ts'
import dockerLanguage from '../../lang/docker.ts'
import dotenvLanguage from '../../lang/dotenv.ts'
import goLanguage from '../../lang/go.ts'
import graphqlLanguage from '../../lang/graphql.ts'
import hclLanguage from '../../lang/hcl.ts'
import iniLanguage from '../../lang/ini.ts'
import javaLanguage from '../../lang/java.ts'
import javascriptLanguage from '../../lang/javascript.ts'
import jsonLanguage from '../../lang/json.ts'
import jsxLanguage from '../../lang/jsx.ts'
import kotlinLanguage from '../../lang/kotlin.ts'
import lessLanguage from '../../lang/less.ts'
import luaLanguage from '../../lang/lua.ts'
import makefileLanguage from '../../lang/makefile.ts'
import markdownLanguage from '../../lang/markdown.ts'
import markupLanguage from '../../lang/markup.ts'
import objectiveCppLanguage from '../../lang/objective-cpp.ts'
import objectivecLanguage from '../../lang/objectivec.ts'
import perlLanguage from '../../lang/perl.ts'
import phpLanguage from '../../lang/php.ts'
import powershellLanguage from '../../lang/powershell.ts'
import pyconLanguage from '../../lang/pycon.ts'
import pythonLanguage from '../../lang/python.ts'
import rLanguage from '../../lang/r.ts'
import regexLanguage from '../../lang/regex.ts'
import rubyLanguage from '../../lang/ruby.ts'
import rustLanguage from '../../lang/rust.ts'
import sassLanguage from '../../lang/sass.ts'
import scalaLanguage from '../../lang/scala.ts'
import scssLanguage from '../../lang/scss.ts'
import shellSessionLanguage from '../../lang/shell-session.ts'
import sqlLanguage from '../../lang/sql.ts'
import svelteLanguage from '../../lang/svelte.ts'
import swiftLanguage from '../../lang/swift.ts'
import tomlLanguage from '../../lang/toml.ts'
import tsxLanguage from '../../lang/tsx.ts'
import typescriptLanguage from '../../lang/typescript.ts'
import vbnetLanguage from '../../lang/vbnet.ts'
import vueLanguage from '../../lang/vue.ts'
import wasmLanguage from '../../lang/wasm.ts'
import yamlLanguage from '../../lang/yaml.ts'
import type {Languages} from '../hosts/lowlight/names.ts'
import {plaintext} from '../hosts/lowlight/plaintext.ts'

/** The languages of lowlight's `common` and of `hastlight/common`. */
export const common: Languages = {
  'arduino': arduinoLanguage,
  'bash': bashLanguage,
  'basic': basicLanguage,
  'c': cLanguage,
  'cpp': cppLanguage,
  'csharp': csharpLanguage,
  'css': cssLanguage,
  'dart': dartLanguage,
  'diff': diffLanguage,
  'docker': dockerLanguage,
  'dotenv': dotenvLanguage,
  'go': goLanguage,
  'graphql': graphqlLanguage,
  'hcl': hclLanguage,
  'ini': iniLanguage,
  'java': javaLanguage,
  'javascript': javascriptLanguage,
  'json': jsonLanguage,
  'jsx': jsxLanguage,
  'kotlin': kotlinLanguage,
  'less': lessLanguage,
  'lua': luaLanguage,
  'makefile': makefileLanguage,
  'markdown': markdownLanguage,
  'objective-cpp': objectiveCppLanguage,
  'objectivec': objectivecLanguage,
  'perl': perlLanguage,
  'php': phpLanguage,
  'php-template': phpLanguage,
  plaintext,
  'powershell': powershellLanguage,
  'python': pythonLanguage,
  'python-repl': pyconLanguage,
  'r': rLanguage,
  'regex': regexLanguage,
  'ruby': rubyLanguage,
  'rust': rustLanguage,
  'sass': sassLanguage,
  'scala': scalaLanguage,
  'scss': scssLanguage,
  'shell': shellSessionLanguage,
  'sql': sqlLanguage,
  'svelte': svelteLanguage,
  'swift': swiftLanguage,
  'toml': tomlLanguage,
  'tsx': tsxLanguage,
  'typescript': typescriptLanguage,
  'vbnet': vbnetLanguage,
  'vue': vueLanguage,
  'wasm': wasmLanguage,
  'xml': markupLanguage,
  'yaml': yamlLanguage
}
