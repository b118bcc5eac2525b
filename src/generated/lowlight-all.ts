// Generated from lang/*.ts by `npm run generate`. Do not edit.
import abapLanguage from '../../lang/abap.ts'
import abnfLanguage from '../../lang/abnf.ts'
import actionscriptLanguage from '../../lang/actionscript.ts'
import adaLanguage from '../../lang/ada.ts'
import agdaLanguage from '../../lang/agda.ts'
import alLanguage from '../../lang/al.ts'
import angularHtmlLanguage from '../../lang/angular-html.ts'
import angularTsLanguage from '../../lang/angular-ts.ts'
import antlr4Language from '../../lang/antlr4.ts'
import apacheconfLanguage from '../../lang/apacheconf.ts'
import apexLanguage from '../../lang/apex.ts'
import aplLanguage from '../../lang/apl.ts'
import applescriptLanguage from '../../lang/applescript.ts'
import aqlLanguage from '../../lang/aql.ts'
import arduinoLanguage from '../../lang/arduino.ts'
import arffLanguage from '../../lang/arff.ts'
import armasmLanguage from '../../lang/armasm.ts'
import arturoLanguage from '../../lang/arturo.ts'
import asciidocLanguage from '../../lang/asciidoc.ts'
import asm6502Language from '../../lang/asm6502.ts'
import asmatmelLanguage from '../../lang/asmatmel.ts'
import aspnetLanguage from '../../lang/aspnet.ts'
import astroLanguage from '../../lang/astro.ts'
import autohotkeyLanguage from '../../lang/autohotkey.ts'
import autoitLanguage from '../../lang/autoit.ts'
import avisynthLanguage from '../../lang/avisynth.ts'
import avroIdlLanguage from '../../lang/avro-idl.ts'
import awkLanguage from '../../lang/awk.ts'
import bashLanguage from '../../lang/bash.ts'
import basicLanguage from '../../lang/basic.ts'
import batchLanguage from '../../lang/batch.ts'
import bbcodeLanguage from '../../lang/bbcode.ts'
import bbjLanguage from '../../lang/bbj.ts'
import bibtexLanguage from '../../lang/bibtex.ts'
import bicepLanguage from '../../lang/bicep.ts'
import birbLanguage from '../../lang/birb.ts'
import bisonLanguage from '../../lang/bison.ts'
import bladeLanguage from '../../lang/blade.ts'
import bnfLanguage from '../../lang/bnf.ts'
import bqnLanguage from '../../lang/bqn.ts'
import brainfuckLanguage from '../../lang/brainfuck.ts'
import brightscriptLanguage from '../../lang/brightscript.ts'
import broLanguage from '../../lang/bro.ts'
import bslLanguage from '../../lang/bsl.ts'
import cLanguage from '../../lang/c.ts'
import c3Language from '../../lang/c3.ts'
import caddyfileLanguage from '../../lang/caddyfile.ts'
import cairoLanguage from '../../lang/cairo.ts'
import cfscriptLanguage from '../../lang/cfscript.ts'
import chaiscriptLanguage from '../../lang/chaiscript.ts'
import cilLanguage from '../../lang/cil.ts'
import cilkcLanguage from '../../lang/cilkc.ts'
import cilkcppLanguage from '../../lang/cilkcpp.ts'
import clojureLanguage from '../../lang/clojure.ts'
import cmakeLanguage from '../../lang/cmake.ts'
import cobolLanguage from '../../lang/cobol.ts'
import codeownersLanguage from '../../lang/codeowners.ts'
import coffeescriptLanguage from '../../lang/coffeescript.ts'
import concurnasLanguage from '../../lang/concurnas.ts'
import cooklangLanguage from '../../lang/cooklang.ts'
import coqLanguage from '../../lang/coq.ts'
import cppLanguage from '../../lang/cpp.ts'
import crontabLanguage from '../../lang/crontab.ts'
import crystalLanguage from '../../lang/crystal.ts'
import csharpLanguage from '../../lang/csharp.ts'
import cshtmlLanguage from '../../lang/cshtml.ts'
import cspLanguage from '../../lang/csp.ts'
import cssLanguage from '../../lang/css.ts'
import cssExtrasLanguage from '../../lang/css-extras.ts'
import csvLanguage from '../../lang/csv.ts'
import cudaLanguage from '../../lang/cuda.ts'
import cueLanguage from '../../lang/cue.ts'
import cypherLanguage from '../../lang/cypher.ts'
import dLanguage from '../../lang/d.ts'
import dartLanguage from '../../lang/dart.ts'
import dataweaveLanguage from '../../lang/dataweave.ts'
import daxLanguage from '../../lang/dax.ts'
import dhallLanguage from '../../lang/dhall.ts'
import diffLanguage from '../../lang/diff.ts'
import djangoLanguage from '../../lang/django.ts'
import dnsZoneFileLanguage from '../../lang/dns-zone-file.ts'
import dockerLanguage from '../../lang/docker.ts'
import dotLanguage from '../../lang/dot.ts'
import dotenvLanguage from '../../lang/dotenv.ts'
import ebnfLanguage from '../../lang/ebnf.ts'
import editorconfigLanguage from '../../lang/editorconfig.ts'
import eiffelLanguage from '../../lang/eiffel.ts'
import ejsLanguage from '../../lang/ejs.ts'
import elixirLanguage from '../../lang/elixir.ts'
import elmLanguage from '../../lang/elm.ts'
import erbLanguage from '../../lang/erb.ts'
import erlangLanguage from '../../lang/erlang.ts'
import etluaLanguage from '../../lang/etlua.ts'
import excelFormulaLanguage from '../../lang/excel-formula.ts'
import factorLanguage from '../../lang/factor.ts'
import falseLanguage from '../../lang/false.ts'
import firestoreSecurityRulesLanguage from '../../lang/firestore-security-rules.ts'
import fishLanguage from '../../lang/fish.ts'
import flowLanguage from '../../lang/flow.ts'
import fortranLanguage from '../../lang/fortran.ts'
import fsharpLanguage from '../../lang/fsharp.ts'
import ftlLanguage from '../../lang/ftl.ts'
import gapLanguage from '../../lang/gap.ts'
import gasLanguage from '../../lang/gas.ts'
import gcodeLanguage from '../../lang/gcode.ts'
import gdscriptLanguage from '../../lang/gdscript.ts'
import gdshaderLanguage from '../../lang/gdshader.ts'
import gedcomLanguage from '../../lang/gedcom.ts'
import gettextLanguage from '../../lang/gettext.ts'
import gherkinLanguage from '../../lang/gherkin.ts'
import gitLanguage from '../../lang/git.ts'
import gitCommitLanguage from '../../lang/git-commit.ts'
import gitRebaseLanguage from '../../lang/git-rebase.ts'
import gitattributesLanguage from '../../lang/gitattributes.ts'
import gleamLanguage from '../../lang/gleam.ts'
import glimmerJsLanguage from '../../lang/glimmer-js.ts'
import glimmerTsLanguage from '../../lang/glimmer-ts.ts'
import glslLanguage from '../../lang/glsl.ts'
import gmlLanguage from '../../lang/gml.ts'
import gnLanguage from '../../lang/gn.ts'
import goLanguage from '../../lang/go.ts'
import goModuleLanguage from '../../lang/go-module.ts'
import goTemplateLanguage from '../../lang/go-template.ts'
import gradleLanguage from '../../lang/gradle.ts'
import graphqlLanguage from '../../lang/graphql.ts'
import groovyLanguage from '../../lang/groovy.ts'
import hackLanguage from '../../lang/hack.ts'
import hamlLanguage from '../../lang/haml.ts'
import handlebarsLanguage from '../../lang/handlebars.ts'
import haskellLanguage from '../../lang/haskell.ts'
import haxeLanguage from '../../lang/haxe.ts'
import hclLanguage from '../../lang/hcl.ts'
import heexLanguage from '../../lang/heex.ts'
import helmLanguage from '../../lang/helm.ts'
import hlslLanguage from '../../lang/hlsl.ts'
import hoonLanguage from '../../lang/hoon.ts'
import hpkpLanguage from '../../lang/hpkp.ts'
import hstsLanguage from '../../lang/hsts.ts'
import httpLanguage from '../../lang/http.ts'
import ichigojamLanguage from '../../lang/ichigojam.ts'
import iconLanguage from '../../lang/icon.ts'
import icuMessageFormatLanguage from '../../lang/icu-message-format.ts'
import idrisLanguage from '../../lang/idris.ts'
import iecstLanguage from '../../lang/iecst.ts'
import ignoreLanguage from '../../lang/ignore.ts'
import inform7Language from '../../lang/inform7.ts'
import iniLanguage from '../../lang/ini.ts'
import ioLanguage from '../../lang/io.ts'
import jLanguage from '../../lang/j.ts'
import javaLanguage from '../../lang/java.ts'
import javadocLanguage from '../../lang/javadoc.ts'
import javadoclikeLanguage from '../../lang/javadoclike.ts'
import javascriptLanguage from '../../lang/javascript.ts'
import javastacktraceLanguage from '../../lang/javastacktrace.ts'
import jexlLanguage from '../../lang/jexl.ts'
import jinjaSqlLanguage from '../../lang/jinja-sql.ts'
import jolieLanguage from '../../lang/jolie.ts'
import jqLanguage from '../../lang/jq.ts'
import jsExtrasLanguage from '../../lang/js-extras.ts'
import jsTemplatesLanguage from '../../lang/js-templates.ts'
import jsdocLanguage from '../../lang/jsdoc.ts'
import jsonLanguage from '../../lang/json.ts'
import json5Language from '../../lang/json5.ts'
import jsonnetLanguage from '../../lang/jsonnet.ts'
import jsonpLanguage from '../../lang/jsonp.ts'
import jsstacktraceLanguage from '../../lang/jsstacktrace.ts'
import jsxLanguage from '../../lang/jsx.ts'
import juliaLanguage from '../../lang/julia.ts'
import justLanguage from '../../lang/just.ts'
import kdlLanguage from '../../lang/kdl.ts'
import keepalivedLanguage from '../../lang/keepalived.ts'
import keymanLanguage from '../../lang/keyman.ts'
import kotlinLanguage from '../../lang/kotlin.ts'
import kumirLanguage from '../../lang/kumir.ts'
import kustoLanguage from '../../lang/kusto.ts'
import latexLanguage from '../../lang/latex.ts'
import latteLanguage from '../../lang/latte.ts'
import leanLanguage from '../../lang/lean.ts'
import lessLanguage from '../../lang/less.ts'
import lilypondLanguage from '../../lang/lilypond.ts'
import linkerScriptLanguage from '../../lang/linker-script.ts'
import liquidLanguage from '../../lang/liquid.ts'
import lispLanguage from '../../lang/lisp.ts'
import livescriptLanguage from '../../lang/livescript.ts'
import llvmLanguage from '../../lang/llvm.ts'
import logLanguage from '../../lang/log.ts'
import lolcodeLanguage from '../../lang/lolcode.ts'
import luaLanguage from '../../lang/lua.ts'
import luauLanguage from '../../lang/luau.ts'
import magmaLanguage from '../../lang/magma.ts'
import makefileLanguage from '../../lang/makefile.ts'
import markdocLanguage from '../../lang/markdoc.ts'
import markdownLanguage from '../../lang/markdown.ts'
import markoLanguage from '../../lang/marko.ts'
import markupLanguage from '../../lang/markup.ts'
import mataLanguage from '../../lang/mata.ts'
import matlabLanguage from '../../lang/matlab.ts'
import maxscriptLanguage from '../../lang/maxscript.ts'
import mdcLanguage from '../../lang/mdc.ts'
import mdxLanguage from '../../lang/mdx.ts'
import melLanguage from '../../lang/mel.ts'
import mermaidLanguage from '../../lang/mermaid.ts'
import mesonLanguage from '../../lang/meson.ts'
import metafontLanguage from '../../lang/metafont.ts'
import mipsasmLanguage from '../../lang/mipsasm.ts'
import mizarLanguage from '../../lang/mizar.ts'
import mojoLanguage from '../../lang/mojo.ts'
import mongodbLanguage from '../../lang/mongodb.ts'
import monkeyLanguage from '../../lang/monkey.ts'
import moonscriptLanguage from '../../lang/moonscript.ts'
import moveLanguage from '../../lang/move.ts'
import n1qlLanguage from '../../lang/n1ql.ts'
import n4jsLanguage from '../../lang/n4js.ts'
import nand2tetrisHdlLanguage from '../../lang/nand2tetris-hdl.ts'
import naniscriptLanguage from '../../lang/naniscript.ts'
import nasmLanguage from '../../lang/nasm.ts'
import neonLanguage from '../../lang/neon.ts'
import nevodLanguage from '../../lang/nevod.ts'
import nginxLanguage from '../../lang/nginx.ts'
import nimLanguage from '../../lang/nim.ts'
import nixLanguage from '../../lang/nix.ts'
import nsisLanguage from '../../lang/nsis.ts'
import nunjucksLanguage from '../../lang/nunjucks.ts'
import nushellLanguage from '../../lang/nushell.ts'
import objectiveCppLanguage from '../../lang/objective-cpp.ts'
import objectivecLanguage from '../../lang/objectivec.ts'
import ocamlLanguage from '../../lang/ocaml.ts'
import odinLanguage from '../../lang/odin.ts'
import openclLanguage from '../../lang/opencl.ts'
import openqasmLanguage from '../../lang/openqasm.ts'
import orgLanguage from '../../lang/org.ts'
import ozLanguage from '../../lang/oz.ts'
import parigpLanguage from '../../lang/parigp.ts'
import parserLanguage from '../../lang/parser.ts'
import pascalLanguage from '../../lang/pascal.ts'
import pascaligoLanguage from '../../lang/pascaligo.ts'
import pcaxisLanguage from '../../lang/pcaxis.ts'
import peoplecodeLanguage from '../../lang/peoplecode.ts'
import perlLanguage from '../../lang/perl.ts'
import phpLanguage from '../../lang/php.ts'
import phpExtrasLanguage from '../../lang/php-extras.ts'
import phpdocLanguage from '../../lang/phpdoc.ts'
import pklLanguage from '../../lang/pkl.ts'
import plantUmlLanguage from '../../lang/plant-uml.ts'
import plsqlLanguage from '../../lang/plsql.ts'
import powerqueryLanguage from '../../lang/powerquery.ts'
import powershellLanguage from '../../lang/powershell.ts'
import prismaLanguage from '../../lang/prisma.ts'
import processingLanguage from '../../lang/processing.ts'
import prologLanguage from '../../lang/prolog.ts'
import promqlLanguage from '../../lang/promql.ts'
import propertiesLanguage from '../../lang/properties.ts'
import protobufLanguage from '../../lang/protobuf.ts'
import pslLanguage from '../../lang/psl.ts'
import psqlLanguage from '../../lang/psql.ts'
import pugLanguage from '../../lang/pug.ts'
import puppetLanguage from '../../lang/puppet.ts'
import pureLanguage from '../../lang/pure.ts'
import purebasicLanguage from '../../lang/purebasic.ts'
import purescriptLanguage from '../../lang/purescript.ts'
import pyconLanguage from '../../lang/pycon.ts'
import pytbLanguage from '../../lang/pytb.ts'
import pythonLanguage from '../../lang/python.ts'
import qLanguage from '../../lang/q.ts'
import qmlLanguage from '../../lang/qml.ts'
import qoreLanguage from '../../lang/qore.ts'
import qsharpLanguage from '../../lang/qsharp.ts'
import rLanguage from '../../lang/r.ts'
import racketLanguage from '../../lang/racket.ts'
import rakuLanguage from '../../lang/raku.ts'
import reasonLanguage from '../../lang/reason.ts'
import regexLanguage from '../../lang/regex.ts'
import regoLanguage from '../../lang/rego.ts'
import renpyLanguage from '../../lang/renpy.ts'
import requirementsLanguage from '../../lang/requirements.ts'
import rescriptLanguage from '../../lang/rescript.ts'
import restLanguage from '../../lang/rest.ts'
import ripLanguage from '../../lang/rip.ts'
import riscvLanguage from '../../lang/riscv.ts'
import roboconfLanguage from '../../lang/roboconf.ts'
import robotframeworkLanguage from '../../lang/robotframework.ts'
import rubyLanguage from '../../lang/ruby.ts'
import rustLanguage from '../../lang/rust.ts'
import sasLanguage from '../../lang/sas.ts'
import sassLanguage from '../../lang/sass.ts'
import scalaLanguage from '../../lang/scala.ts'
import schemeLanguage from '../../lang/scheme.ts'
import scssLanguage from '../../lang/scss.ts'
import shellSessionLanguage from '../../lang/shell-session.ts'
import smaliLanguage from '../../lang/smali.ts'
import smalltalkLanguage from '../../lang/smalltalk.ts'
import smartyLanguage from '../../lang/smarty.ts'
import smlLanguage from '../../lang/sml.ts'
import solidityLanguage from '../../lang/solidity.ts'
import solutionFileLanguage from '../../lang/solution-file.ts'
import soyLanguage from '../../lang/soy.ts'
import sparqlLanguage from '../../lang/sparql.ts'
import splunkSplLanguage from '../../lang/splunk-spl.ts'
import sqfLanguage from '../../lang/sqf.ts'
import sqlLanguage from '../../lang/sql.ts'
import squirrelLanguage from '../../lang/squirrel.ts'
import sshConfigLanguage from '../../lang/ssh-config.ts'
import stanLanguage from '../../lang/stan.ts'
import starlarkLanguage from '../../lang/starlark.ts'
import stataLanguage from '../../lang/stata.ts'
import stylusLanguage from '../../lang/stylus.ts'
import supercolliderLanguage from '../../lang/supercollider.ts'
import svelteLanguage from '../../lang/svelte.ts'
import swiftLanguage from '../../lang/swift.ts'
import systemdLanguage from '../../lang/systemd.ts'
import systemverilogLanguage from '../../lang/systemverilog.ts'
import t4CsLanguage from '../../lang/t4-cs.ts'
import t4TemplatingLanguage from '../../lang/t4-templating.ts'
import t4VbLanguage from '../../lang/t4-vb.ts'
import tapLanguage from '../../lang/tap.ts'
import tclLanguage from '../../lang/tcl.ts'
import templLanguage from '../../lang/templ.ts'
import textileLanguage from '../../lang/textile.ts'
import thriftLanguage from '../../lang/thrift.ts'
import tomlLanguage from '../../lang/toml.ts'
import tremorLanguage from '../../lang/tremor.ts'
import tsvLanguage from '../../lang/tsv.ts'
import tsxLanguage from '../../lang/tsx.ts'
import tt2Language from '../../lang/tt2.ts'
import turtleLanguage from '../../lang/turtle.ts'
import twigLanguage from '../../lang/twig.ts'
import typescriptLanguage from '../../lang/typescript.ts'
import typespecLanguage from '../../lang/typespec.ts'
import typoscriptLanguage from '../../lang/typoscript.ts'
import typstLanguage from '../../lang/typst.ts'
import unrealscriptLanguage from '../../lang/unrealscript.ts'
import uorazorLanguage from '../../lang/uorazor.ts'
import uriLanguage from '../../lang/uri.ts'
import vLanguage from '../../lang/v.ts'
import valaLanguage from '../../lang/vala.ts'
import vbnetLanguage from '../../lang/vbnet.ts'
import vbscriptLanguage from '../../lang/vbscript.ts'
import velocityLanguage from '../../lang/velocity.ts'
import verilogLanguage from '../../lang/verilog.ts'
import vhdlLanguage from '../../lang/vhdl.ts'
import vimLanguage from '../../lang/vim.ts'
import visualBasicLanguage from '../../lang/visual-basic.ts'
import vueLanguage from '../../lang/vue.ts'
import vueHtmlLanguage from '../../lang/vue-html.ts'
import vyperLanguage from '../../lang/vyper.ts'
import warpscriptLanguage from '../../lang/warpscript.ts'
import wasmLanguage from '../../lang/wasm.ts'
import webIdlLanguage from '../../lang/web-idl.ts'
import wgslLanguage from '../../lang/wgsl.ts'
import wikiLanguage from '../../lang/wiki.ts'
import wolframLanguage from '../../lang/wolfram.ts'
import wrenLanguage from '../../lang/wren.ts'
import xeoraLanguage from '../../lang/xeora.ts'
import xmlDocLanguage from '../../lang/xml-doc.ts'
import xojoLanguage from '../../lang/xojo.ts'
import xqueryLanguage from '../../lang/xquery.ts'
import yamlLanguage from '../../lang/yaml.ts'
import yangLanguage from '../../lang/yang.ts'
import zigLanguage from '../../lang/zig.ts'
import type {Languages} from '../hosts/lowlight/names.ts'
import {plaintext} from '../hosts/lowlight/plaintext.ts'

/** Every language. */
export const all: Languages = {
  '1c': bslLanguage,
  'abap': abapLanguage,
  'abnf': abnfLanguage,
  'actionscript': actionscriptLanguage,
  'ada': adaLanguage,
  'agda': agdaLanguage,
  'al': alLanguage,
  'angular-html': angularHtmlLanguage,
  'angular-ts': angularTsLanguage,
  'antlr4': antlr4Language,
  'apache': apacheconfLanguage,
  'apacheconf': apacheconfLanguage,
  'apex': apexLanguage,
  'apl': aplLanguage,
  'applescript': applescriptLanguage,
  'aql': aqlLanguage,
  'arduino': arduinoLanguage,
  'arff': arffLanguage,
  'armasm': armasmLanguage,
  'arturo': arturoLanguage,
  'asciidoc': asciidocLanguage,
  'asm6502': asm6502Language,
  'asmatmel': asmatmelLanguage,
  'aspnet': aspnetLanguage,
  'astro': astroLanguage,
  'autohotkey': autohotkeyLanguage,
  'autoit': autoitLanguage,
  'avisynth': avisynthLanguage,
  'avrasm': asmatmelLanguage,
  'avro-idl': avroIdlLanguage,
  'awk': awkLanguage,
  'bash': bashLanguage,
  'basic': basicLanguage,
  'batch': batchLanguage,
  'bbcode': bbcodeLanguage,
  'bbj': bbjLanguage,
  'bibtex': bibtexLanguage,
  'bicep': bicepLanguage,
  'birb': birbLanguage,
  'bison': bisonLanguage,
  'blade': bladeLanguage,
  'bnf': bnfLanguage,
  'bqn': bqnLanguage,
  'brainfuck': brainfuckLanguage,
  'brightscript': brightscriptLanguage,
  'bro': broLanguage,
  'bsl': bslLanguage,
  'c': cLanguage,
  'c3': c3Language,
  'caddyfile': caddyfileLanguage,
  'cairo': cairoLanguage,
  'cfscript': cfscriptLanguage,
  'chaiscript': chaiscriptLanguage,
  'cil': cilLanguage,
  'cilkc': cilkcLanguage,
  'cilkcpp': cilkcppLanguage,
  'clojure': clojureLanguage,
  'clojure-repl': clojureLanguage,
  'cmake': cmakeLanguage,
  'cobol': cobolLanguage,
  'codeowners': codeownersLanguage,
  'coffeescript': coffeescriptLanguage,
  'concurnas': concurnasLanguage,
  'cooklang': cooklangLanguage,
  'coq': coqLanguage,
  'cpp': cppLanguage,
  'crontab': crontabLanguage,
  'crystal': crystalLanguage,
  'csharp': csharpLanguage,
  'cshtml': cshtmlLanguage,
  'csp': cspLanguage,
  'css': cssLanguage,
  'css-extras': cssExtrasLanguage,
  'csv': csvLanguage,
  'cuda': cudaLanguage,
  'cue': cueLanguage,
  'cypher': cypherLanguage,
  'd': dLanguage,
  'dart': dartLanguage,
  'dataweave': dataweaveLanguage,
  'dax': daxLanguage,
  'delphi': pascalLanguage,
  'dhall': dhallLanguage,
  'diff': diffLanguage,
  'django': djangoLanguage,
  'dns': dnsZoneFileLanguage,
  'dns-zone-file': dnsZoneFileLanguage,
  'docker': dockerLanguage,
  'dockerfile': dockerLanguage,
  'dos': batchLanguage,
  'dot': dotLanguage,
  'dotenv': dotenvLanguage,
  'ebnf': ebnfLanguage,
  'editorconfig': editorconfigLanguage,
  'eiffel': eiffelLanguage,
  'ejs': ejsLanguage,
  'elixir': elixirLanguage,
  'elm': elmLanguage,
  'erb': erbLanguage,
  'erlang': erlangLanguage,
  'erlang-repl': erlangLanguage,
  'etlua': etluaLanguage,
  'excel': excelFormulaLanguage,
  'excel-formula': excelFormulaLanguage,
  'factor': factorLanguage,
  'false': falseLanguage,
  'firestore-security-rules': firestoreSecurityRulesLanguage,
  'fish': fishLanguage,
  'flow': flowLanguage,
  'fortran': fortranLanguage,
  'fsharp': fsharpLanguage,
  'ftl': ftlLanguage,
  'gap': gapLanguage,
  'gas': gasLanguage,
  'gcode': gcodeLanguage,
  'gdscript': gdscriptLanguage,
  'gdshader': gdshaderLanguage,
  'gedcom': gedcomLanguage,
  'gettext': gettextLanguage,
  'gherkin': gherkinLanguage,
  'git': gitLanguage,
  'git-commit': gitCommitLanguage,
  'git-rebase': gitRebaseLanguage,
  'gitattributes': gitattributesLanguage,
  'gleam': gleamLanguage,
  'glimmer-js': glimmerJsLanguage,
  'glimmer-ts': glimmerTsLanguage,
  'glsl': glslLanguage,
  'gml': gmlLanguage,
  'gn': gnLanguage,
  'go': goLanguage,
  'go-module': goModuleLanguage,
  'go-template': goTemplateLanguage,
  'gradle': gradleLanguage,
  'graphql': graphqlLanguage,
  'groovy': groovyLanguage,
  'hack': hackLanguage,
  'haml': hamlLanguage,
  'handlebars': handlebarsLanguage,
  'haskell': haskellLanguage,
  'haxe': haxeLanguage,
  'hcl': hclLanguage,
  'heex': heexLanguage,
  'helm': helmLanguage,
  'hlsl': hlslLanguage,
  'hoon': hoonLanguage,
  'hpkp': hpkpLanguage,
  'hsts': hstsLanguage,
  'http': httpLanguage,
  'ichigojam': ichigojamLanguage,
  'icon': iconLanguage,
  'icu-message-format': icuMessageFormatLanguage,
  'idris': idrisLanguage,
  'iecst': iecstLanguage,
  'ignore': ignoreLanguage,
  'inform7': inform7Language,
  'ini': iniLanguage,
  'io': ioLanguage,
  'j': jLanguage,
  'java': javaLanguage,
  'javadoc': javadocLanguage,
  'javadoclike': javadoclikeLanguage,
  'javascript': javascriptLanguage,
  'javastacktrace': javastacktraceLanguage,
  'jexl': jexlLanguage,
  'jinja-sql': jinjaSqlLanguage,
  'jolie': jolieLanguage,
  'jq': jqLanguage,
  'js-extras': jsExtrasLanguage,
  'js-templates': jsTemplatesLanguage,
  'jsdoc': jsdocLanguage,
  'json': jsonLanguage,
  'json5': json5Language,
  'jsonnet': jsonnetLanguage,
  'jsonp': jsonpLanguage,
  'jsstacktrace': jsstacktraceLanguage,
  'jsx': jsxLanguage,
  'julia': juliaLanguage,
  'julia-repl': juliaLanguage,
  'just': justLanguage,
  'kdl': kdlLanguage,
  'keepalived': keepalivedLanguage,
  'keyman': keymanLanguage,
  'kotlin': kotlinLanguage,
  'kumir': kumirLanguage,
  'kusto': kustoLanguage,
  'latex': latexLanguage,
  'latte': latteLanguage,
  'lean': leanLanguage,
  'less': lessLanguage,
  'lilypond': lilypondLanguage,
  'linker-script': linkerScriptLanguage,
  'liquid': liquidLanguage,
  'lisp': lispLanguage,
  'livescript': livescriptLanguage,
  'llvm': llvmLanguage,
  'log': logLanguage,
  'lolcode': lolcodeLanguage,
  'lua': luaLanguage,
  'luau': luauLanguage,
  'magma': magmaLanguage,
  'makefile': makefileLanguage,
  'markdoc': markdocLanguage,
  'markdown': markdownLanguage,
  'marko': markoLanguage,
  'mata': mataLanguage,
  'mathematica': wolframLanguage,
  'matlab': matlabLanguage,
  'maxscript': maxscriptLanguage,
  'mdc': mdcLanguage,
  'mdx': mdxLanguage,
  'mel': melLanguage,
  'mermaid': mermaidLanguage,
  'meson': mesonLanguage,
  'metafont': metafontLanguage,
  'mipsasm': mipsasmLanguage,
  'mizar': mizarLanguage,
  'mojo': mojoLanguage,
  'mongodb': mongodbLanguage,
  'monkey': monkeyLanguage,
  'moonscript': moonscriptLanguage,
  'move': moveLanguage,
  'n1ql': n1qlLanguage,
  'n4js': n4jsLanguage,
  'nand2tetris-hdl': nand2tetrisHdlLanguage,
  'naniscript': naniscriptLanguage,
  'nasm': nasmLanguage,
  'neon': neonLanguage,
  'nevod': nevodLanguage,
  'nginx': nginxLanguage,
  'nim': nimLanguage,
  'nix': nixLanguage,
  'node-repl': javascriptLanguage,
  'nsis': nsisLanguage,
  'nunjucks': nunjucksLanguage,
  'nushell': nushellLanguage,
  'objective-cpp': objectiveCppLanguage,
  'objectivec': objectivecLanguage,
  'ocaml': ocamlLanguage,
  'odin': odinLanguage,
  'opencl': openclLanguage,
  'openqasm': openqasmLanguage,
  'org': orgLanguage,
  'oz': ozLanguage,
  'parigp': parigpLanguage,
  'parser': parserLanguage,
  'pascal': pascalLanguage,
  'pascaligo': pascaligoLanguage,
  'pcaxis': pcaxisLanguage,
  'peoplecode': peoplecodeLanguage,
  'perl': perlLanguage,
  'pgsql': sqlLanguage,
  'php': phpLanguage,
  'php-extras': phpExtrasLanguage,
  'php-template': phpLanguage,
  'phpdoc': phpdocLanguage,
  'pkl': pklLanguage,
  plaintext,
  'plant-uml': plantUmlLanguage,
  'plsql': plsqlLanguage,
  'powerquery': powerqueryLanguage,
  'powershell': powershellLanguage,
  'prisma': prismaLanguage,
  'processing': processingLanguage,
  'prolog': prologLanguage,
  'promql': promqlLanguage,
  'properties': propertiesLanguage,
  'protobuf': protobufLanguage,
  'psl': pslLanguage,
  'psql': psqlLanguage,
  'pug': pugLanguage,
  'puppet': puppetLanguage,
  'pure': pureLanguage,
  'purebasic': purebasicLanguage,
  'purescript': purescriptLanguage,
  'pycon': pyconLanguage,
  'pytb': pytbLanguage,
  'python': pythonLanguage,
  'python-repl': pyconLanguage,
  'q': qLanguage,
  'qml': qmlLanguage,
  'qore': qoreLanguage,
  'qsharp': qsharpLanguage,
  'r': rLanguage,
  'racket': racketLanguage,
  'raku': rakuLanguage,
  'reason': reasonLanguage,
  'reasonml': reasonLanguage,
  'regex': regexLanguage,
  'rego': regoLanguage,
  'renpy': renpyLanguage,
  'requirements': requirementsLanguage,
  'rescript': rescriptLanguage,
  'rest': restLanguage,
  'rip': ripLanguage,
  'riscv': riscvLanguage,
  'roboconf': roboconfLanguage,
  'robotframework': robotframeworkLanguage,
  'ruby': rubyLanguage,
  'rust': rustLanguage,
  'sas': sasLanguage,
  'sass': sassLanguage,
  'scala': scalaLanguage,
  'scheme': schemeLanguage,
  'scss': scssLanguage,
  'shell': shellSessionLanguage,
  'smali': smaliLanguage,
  'smalltalk': smalltalkLanguage,
  'smarty': smartyLanguage,
  'sml': smlLanguage,
  'solidity': solidityLanguage,
  'solution-file': solutionFileLanguage,
  'soy': soyLanguage,
  'sparql': sparqlLanguage,
  'splunk-spl': splunkSplLanguage,
  'sqf': sqfLanguage,
  'sql': sqlLanguage,
  'squirrel': squirrelLanguage,
  'ssh-config': sshConfigLanguage,
  'stan': stanLanguage,
  'starlark': starlarkLanguage,
  'stata': stataLanguage,
  'stylus': stylusLanguage,
  'supercollider': supercolliderLanguage,
  'svelte': svelteLanguage,
  'swift': swiftLanguage,
  'systemd': systemdLanguage,
  'systemverilog': systemverilogLanguage,
  't4-cs': t4CsLanguage,
  't4-templating': t4TemplatingLanguage,
  't4-vb': t4VbLanguage,
  'tap': tapLanguage,
  'tcl': tclLanguage,
  'templ': templLanguage,
  'textile': textileLanguage,
  'thrift': thriftLanguage,
  'toml': tomlLanguage,
  'tremor': tremorLanguage,
  'tsv': tsvLanguage,
  'tsx': tsxLanguage,
  'tt2': tt2Language,
  'turtle': turtleLanguage,
  'twig': twigLanguage,
  'typescript': typescriptLanguage,
  'typespec': typespecLanguage,
  'typoscript': typoscriptLanguage,
  'typst': typstLanguage,
  'unrealscript': unrealscriptLanguage,
  'uorazor': uorazorLanguage,
  'uri': uriLanguage,
  'v': vLanguage,
  'vala': valaLanguage,
  'vbnet': vbnetLanguage,
  'vbscript': vbscriptLanguage,
  'velocity': velocityLanguage,
  'verilog': verilogLanguage,
  'vhdl': vhdlLanguage,
  'vim': vimLanguage,
  'visual-basic': visualBasicLanguage,
  'vue': vueLanguage,
  'vue-html': vueHtmlLanguage,
  'vyper': vyperLanguage,
  'warpscript': warpscriptLanguage,
  'wasm': wasmLanguage,
  'web-idl': webIdlLanguage,
  'wgsl': wgslLanguage,
  'wiki': wikiLanguage,
  'wolfram': wolframLanguage,
  'wren': wrenLanguage,
  'x86asm': nasmLanguage,
  'xeora': xeoraLanguage,
  'xml': markupLanguage,
  'xml-doc': xmlDocLanguage,
  'xojo': xojoLanguage,
  'xquery': xqueryLanguage,
  'yaml': yamlLanguage,
  'yang': yangLanguage,
  'zig': zigLanguage
}
