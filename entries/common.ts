// Generated from lang/*.ts by `npm run generate`. Do not edit.
import {register} from '../core.ts'
import arduinoLanguage from '../lang/arduino.ts'
import bashLanguage from '../lang/bash.ts'
import basicLanguage from '../lang/basic.ts'
import cLanguage from '../lang/c.ts'
import clikeLanguage from '../lang/clike.ts'
import cppLanguage from '../lang/cpp.ts'
import csharpLanguage from '../lang/csharp.ts'
import cssLanguage from '../lang/css.ts'
import dartLanguage from '../lang/dart.ts'
import diffLanguage from '../lang/diff.ts'
import dockerLanguage from '../lang/docker.ts'
import dotenvLanguage from '../lang/dotenv.ts'
import goLanguage from '../lang/go.ts'
import graphqlLanguage from '../lang/graphql.ts'
import hclLanguage from '../lang/hcl.ts'
import iniLanguage from '../lang/ini.ts'
import javaLanguage from '../lang/java.ts'
import javascriptLanguage from '../lang/javascript.ts'
import jsonLanguage from '../lang/json.ts'
import jsxLanguage from '../lang/jsx.ts'
import kotlinLanguage from '../lang/kotlin.ts'
import lessLanguage from '../lang/less.ts'
import luaLanguage from '../lang/lua.ts'
import makefileLanguage from '../lang/makefile.ts'
import markdownLanguage from '../lang/markdown.ts'
import markupLanguage from '../lang/markup.ts'
import markupTemplatingLanguage from '../lang/markup-templating.ts'
import objectiveCppLanguage from '../lang/objective-cpp.ts'
import objectivecLanguage from '../lang/objectivec.ts'
import perlLanguage from '../lang/perl.ts'
import phpLanguage from '../lang/php.ts'
import powershellLanguage from '../lang/powershell.ts'
import pythonLanguage from '../lang/python.ts'
import rLanguage from '../lang/r.ts'
import regexLanguage from '../lang/regex.ts'
import rubyLanguage from '../lang/ruby.ts'
import rustLanguage from '../lang/rust.ts'
import sassLanguage from '../lang/sass.ts'
import scalaLanguage from '../lang/scala.ts'
import scssLanguage from '../lang/scss.ts'
import shellSessionLanguage from '../lang/shell-session.ts'
import sqlLanguage from '../lang/sql.ts'
import svelteLanguage from '../lang/svelte.ts'
import swiftLanguage from '../lang/swift.ts'
import tomlLanguage from '../lang/toml.ts'
import tsxLanguage from '../lang/tsx.ts'
import typescriptLanguage from '../lang/typescript.ts'
import vbnetLanguage from '../lang/vbnet.ts'
import vueLanguage from '../lang/vue.ts'
import yamlLanguage from '../lang/yaml.ts'

export * from '../core.ts'
export {default} from '../core.ts'

register(arduinoLanguage)
register(bashLanguage)
register(basicLanguage)
register(cLanguage)
register(clikeLanguage)
register(cppLanguage)
register(csharpLanguage)
register(cssLanguage)
register(dartLanguage)
register(diffLanguage)
register(dockerLanguage)
register(dotenvLanguage)
register(goLanguage)
register(graphqlLanguage)
register(hclLanguage)
register(iniLanguage)
register(javaLanguage)
register(javascriptLanguage)
register(jsonLanguage)
register(jsxLanguage)
register(kotlinLanguage)
register(lessLanguage)
register(luaLanguage)
register(makefileLanguage)
register(markdownLanguage)
register(markupLanguage)
register(markupTemplatingLanguage)
register(objectiveCppLanguage)
register(objectivecLanguage)
register(perlLanguage)
register(phpLanguage)
register(powershellLanguage)
register(pythonLanguage)
register(rLanguage)
register(regexLanguage)
register(rubyLanguage)
register(rustLanguage)
register(sassLanguage)
register(scalaLanguage)
register(scssLanguage)
register(shellSessionLanguage)
register(sqlLanguage)
register(svelteLanguage)
register(swiftLanguage)
register(tomlLanguage)
register(tsxLanguage)
register(typescriptLanguage)
register(vbnetLanguage)
register(vueLanguage)
register(yamlLanguage)
