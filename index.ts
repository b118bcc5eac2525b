// Generated from lang/*.ts by `npm run generate`. Do not edit.
import {register} from './core.ts'
import abapLanguage from './lang/abap.ts'
import abnfLanguage from './lang/abnf.ts'
import actionscriptLanguage from './lang/actionscript.ts'
import adaLanguage from './lang/ada.ts'
import agdaLanguage from './lang/agda.ts'
import alLanguage from './lang/al.ts'
import angularHtmlLanguage from './lang/angular-html.ts'
import angularTsLanguage from './lang/angular-ts.ts'
import antlr4Language from './lang/antlr4.ts'
import apacheconfLanguage from './lang/apacheconf.ts'
import apexLanguage from './lang/apex.ts'
import aplLanguage from './lang/apl.ts'
import applescriptLanguage from './lang/applescript.ts'
import aqlLanguage from './lang/aql.ts'
import arduinoLanguage from './lang/arduino.ts'
import arffLanguage from './lang/arff.ts'
import armasmLanguage from './lang/armasm.ts'
import arturoLanguage from './lang/arturo.ts'
import asciidocLanguage from './lang/asciidoc.ts'
import asm6502Language from './lang/asm6502.ts'
import asmatmelLanguage from './lang/asmatmel.ts'
import aspnetLanguage from './lang/aspnet.ts'
import astroLanguage from './lang/astro.ts'
import autohotkeyLanguage from './lang/autohotkey.ts'
import autoitLanguage from './lang/autoit.ts'
import avisynthLanguage from './lang/avisynth.ts'
import avroIdlLanguage from './lang/avro-idl.ts'
import awkLanguage from './lang/awk.ts'
import bashLanguage from './lang/bash.ts'
import basicLanguage from './lang/basic.ts'
import batchLanguage from './lang/batch.ts'
import bbcodeLanguage from './lang/bbcode.ts'
import bbjLanguage from './lang/bbj.ts'
import bibtexLanguage from './lang/bibtex.ts'
import bicepLanguage from './lang/bicep.ts'
import birbLanguage from './lang/birb.ts'
import bisonLanguage from './lang/bison.ts'
import bladeLanguage from './lang/blade.ts'
import bnfLanguage from './lang/bnf.ts'
import bqnLanguage from './lang/bqn.ts'
import brainfuckLanguage from './lang/brainfuck.ts'
import brightscriptLanguage from './lang/brightscript.ts'
import broLanguage from './lang/bro.ts'
import bslLanguage from './lang/bsl.ts'
import cLanguage from './lang/c.ts'
import c3Language from './lang/c3.ts'
import caddyfileLanguage from './lang/caddyfile.ts'
import cairoLanguage from './lang/cairo.ts'
import cfscriptLanguage from './lang/cfscript.ts'
import chaiscriptLanguage from './lang/chaiscript.ts'
import cilLanguage from './lang/cil.ts'
import cilkcLanguage from './lang/cilkc.ts'
import cilkcppLanguage from './lang/cilkcpp.ts'
import clikeLanguage from './lang/clike.ts'
import clojureLanguage from './lang/clojure.ts'
import cmakeLanguage from './lang/cmake.ts'
import cobolLanguage from './lang/cobol.ts'
import codeownersLanguage from './lang/codeowners.ts'
import coffeescriptLanguage from './lang/coffeescript.ts'
import concurnasLanguage from './lang/concurnas.ts'
import cooklangLanguage from './lang/cooklang.ts'
import coqLanguage from './lang/coq.ts'
import cppLanguage from './lang/cpp.ts'
import crontabLanguage from './lang/crontab.ts'
import crystalLanguage from './lang/crystal.ts'
import csharpLanguage from './lang/csharp.ts'
import cshtmlLanguage from './lang/cshtml.ts'
import cspLanguage from './lang/csp.ts'
import cssExtrasLanguage from './lang/css-extras.ts'
import cssLanguage from './lang/css.ts'
import csvLanguage from './lang/csv.ts'
import cudaLanguage from './lang/cuda.ts'
import cueLanguage from './lang/cue.ts'
import cypherLanguage from './lang/cypher.ts'
import dLanguage from './lang/d.ts'
import dartLanguage from './lang/dart.ts'
import dataweaveLanguage from './lang/dataweave.ts'
import daxLanguage from './lang/dax.ts'
import dhallLanguage from './lang/dhall.ts'
import diffLanguage from './lang/diff.ts'
import djangoLanguage from './lang/django.ts'
import dnsZoneFileLanguage from './lang/dns-zone-file.ts'
import dockerLanguage from './lang/docker.ts'
import dotLanguage from './lang/dot.ts'
import dotenvLanguage from './lang/dotenv.ts'
import ebnfLanguage from './lang/ebnf.ts'
import editorconfigLanguage from './lang/editorconfig.ts'
import eiffelLanguage from './lang/eiffel.ts'
import ejsLanguage from './lang/ejs.ts'
import elixirLanguage from './lang/elixir.ts'
import elmLanguage from './lang/elm.ts'
import erbLanguage from './lang/erb.ts'
import erlangLanguage from './lang/erlang.ts'
import etluaLanguage from './lang/etlua.ts'
import excelFormulaLanguage from './lang/excel-formula.ts'
import factorLanguage from './lang/factor.ts'
import falseLanguage from './lang/false.ts'
import firestoreSecurityRulesLanguage from './lang/firestore-security-rules.ts'
import fishLanguage from './lang/fish.ts'
import flowLanguage from './lang/flow.ts'
import fortranLanguage from './lang/fortran.ts'
import fsharpLanguage from './lang/fsharp.ts'
import ftlLanguage from './lang/ftl.ts'
import gapLanguage from './lang/gap.ts'
import gasLanguage from './lang/gas.ts'
import gcodeLanguage from './lang/gcode.ts'
import gdscriptLanguage from './lang/gdscript.ts'
import gdshaderLanguage from './lang/gdshader.ts'
import gedcomLanguage from './lang/gedcom.ts'
import gettextLanguage from './lang/gettext.ts'
import gherkinLanguage from './lang/gherkin.ts'
import gitCommitLanguage from './lang/git-commit.ts'
import gitRebaseLanguage from './lang/git-rebase.ts'
import gitLanguage from './lang/git.ts'
import gitattributesLanguage from './lang/gitattributes.ts'
import gleamLanguage from './lang/gleam.ts'
import glimmerJsLanguage from './lang/glimmer-js.ts'
import glimmerTsLanguage from './lang/glimmer-ts.ts'
import glslLanguage from './lang/glsl.ts'
import gmlLanguage from './lang/gml.ts'
import gnLanguage from './lang/gn.ts'
import goModuleLanguage from './lang/go-module.ts'
import goTemplateLanguage from './lang/go-template.ts'
import goLanguage from './lang/go.ts'
import gradleLanguage from './lang/gradle.ts'
import graphqlLanguage from './lang/graphql.ts'
import groovyLanguage from './lang/groovy.ts'
import hackLanguage from './lang/hack.ts'
import hamlLanguage from './lang/haml.ts'
import handlebarsLanguage from './lang/handlebars.ts'
import haskellLanguage from './lang/haskell.ts'
import haxeLanguage from './lang/haxe.ts'
import hclLanguage from './lang/hcl.ts'
import heexLanguage from './lang/heex.ts'
import helmLanguage from './lang/helm.ts'
import hlslLanguage from './lang/hlsl.ts'
import hoonLanguage from './lang/hoon.ts'
import hpkpLanguage from './lang/hpkp.ts'
import hstsLanguage from './lang/hsts.ts'
import httpLanguage from './lang/http.ts'
import ichigojamLanguage from './lang/ichigojam.ts'
import iconLanguage from './lang/icon.ts'
import icuMessageFormatLanguage from './lang/icu-message-format.ts'
import idrisLanguage from './lang/idris.ts'
import iecstLanguage from './lang/iecst.ts'
import ignoreLanguage from './lang/ignore.ts'
import inform7Language from './lang/inform7.ts'
import iniLanguage from './lang/ini.ts'
import ioLanguage from './lang/io.ts'
import jLanguage from './lang/j.ts'
import javaLanguage from './lang/java.ts'
import javadocLanguage from './lang/javadoc.ts'
import javadoclikeLanguage from './lang/javadoclike.ts'
import javascriptLanguage from './lang/javascript.ts'
import javastacktraceLanguage from './lang/javastacktrace.ts'
import jexlLanguage from './lang/jexl.ts'
import jinjaSqlLanguage from './lang/jinja-sql.ts'
import jolieLanguage from './lang/jolie.ts'
import jqLanguage from './lang/jq.ts'
import jsExtrasLanguage from './lang/js-extras.ts'
import jsTemplatesLanguage from './lang/js-templates.ts'
import jsdocLanguage from './lang/jsdoc.ts'
import jsonLanguage from './lang/json.ts'
import json5Language from './lang/json5.ts'
import jsonnetLanguage from './lang/jsonnet.ts'
import jsonpLanguage from './lang/jsonp.ts'
import jsstacktraceLanguage from './lang/jsstacktrace.ts'
import jsxLanguage from './lang/jsx.ts'
import juliaLanguage from './lang/julia.ts'
import justLanguage from './lang/just.ts'
import kdlLanguage from './lang/kdl.ts'
import keepalivedLanguage from './lang/keepalived.ts'
import keymanLanguage from './lang/keyman.ts'
import kotlinLanguage from './lang/kotlin.ts'
import kumirLanguage from './lang/kumir.ts'
import kustoLanguage from './lang/kusto.ts'
import latexLanguage from './lang/latex.ts'
import latteLanguage from './lang/latte.ts'
import leanLanguage from './lang/lean.ts'
import lessLanguage from './lang/less.ts'
import lilypondLanguage from './lang/lilypond.ts'
import linkerScriptLanguage from './lang/linker-script.ts'
import liquidLanguage from './lang/liquid.ts'
import lispLanguage from './lang/lisp.ts'
import livescriptLanguage from './lang/livescript.ts'
import llvmLanguage from './lang/llvm.ts'
import logLanguage from './lang/log.ts'
import lolcodeLanguage from './lang/lolcode.ts'
import luaLanguage from './lang/lua.ts'
import luauLanguage from './lang/luau.ts'
import magmaLanguage from './lang/magma.ts'
import makefileLanguage from './lang/makefile.ts'
import markdocLanguage from './lang/markdoc.ts'
import markdownLanguage from './lang/markdown.ts'
import markoLanguage from './lang/marko.ts'
import markupTemplatingLanguage from './lang/markup-templating.ts'
import markupLanguage from './lang/markup.ts'
import mataLanguage from './lang/mata.ts'
import matlabLanguage from './lang/matlab.ts'
import maxscriptLanguage from './lang/maxscript.ts'
import mdcLanguage from './lang/mdc.ts'
import mdxLanguage from './lang/mdx.ts'
import melLanguage from './lang/mel.ts'
import mermaidLanguage from './lang/mermaid.ts'
import mesonLanguage from './lang/meson.ts'
import metafontLanguage from './lang/metafont.ts'
import mipsasmLanguage from './lang/mipsasm.ts'
import mizarLanguage from './lang/mizar.ts'
import mojoLanguage from './lang/mojo.ts'
import mongodbLanguage from './lang/mongodb.ts'
import monkeyLanguage from './lang/monkey.ts'
import moonscriptLanguage from './lang/moonscript.ts'
import moveLanguage from './lang/move.ts'
import n1qlLanguage from './lang/n1ql.ts'
import n4jsLanguage from './lang/n4js.ts'
import nand2tetrisHdlLanguage from './lang/nand2tetris-hdl.ts'
import naniscriptLanguage from './lang/naniscript.ts'
import nasmLanguage from './lang/nasm.ts'
import neonLanguage from './lang/neon.ts'
import nevodLanguage from './lang/nevod.ts'
import nginxLanguage from './lang/nginx.ts'
import nimLanguage from './lang/nim.ts'
import nixLanguage from './lang/nix.ts'
import nsisLanguage from './lang/nsis.ts'
import nunjucksLanguage from './lang/nunjucks.ts'
import nushellLanguage from './lang/nushell.ts'
import objectiveCppLanguage from './lang/objective-cpp.ts'
import objectivecLanguage from './lang/objectivec.ts'
import ocamlLanguage from './lang/ocaml.ts'
import odinLanguage from './lang/odin.ts'
import openclLanguage from './lang/opencl.ts'
import openqasmLanguage from './lang/openqasm.ts'
import orgLanguage from './lang/org.ts'
import ozLanguage from './lang/oz.ts'
import parigpLanguage from './lang/parigp.ts'
import parserLanguage from './lang/parser.ts'
import pascalLanguage from './lang/pascal.ts'
import pascaligoLanguage from './lang/pascaligo.ts'
import pcaxisLanguage from './lang/pcaxis.ts'
import peoplecodeLanguage from './lang/peoplecode.ts'
import perlLanguage from './lang/perl.ts'
import phpExtrasLanguage from './lang/php-extras.ts'
import phpLanguage from './lang/php.ts'
import phpdocLanguage from './lang/phpdoc.ts'
import pklLanguage from './lang/pkl.ts'
import plantUmlLanguage from './lang/plant-uml.ts'
import plsqlLanguage from './lang/plsql.ts'
import powerqueryLanguage from './lang/powerquery.ts'
import powershellLanguage from './lang/powershell.ts'
import prismaLanguage from './lang/prisma.ts'
import processingLanguage from './lang/processing.ts'
import prologLanguage from './lang/prolog.ts'
import promqlLanguage from './lang/promql.ts'
import propertiesLanguage from './lang/properties.ts'
import protobufLanguage from './lang/protobuf.ts'
import pslLanguage from './lang/psl.ts'
import psqlLanguage from './lang/psql.ts'
import pugLanguage from './lang/pug.ts'
import puppetLanguage from './lang/puppet.ts'
import pureLanguage from './lang/pure.ts'
import purebasicLanguage from './lang/purebasic.ts'
import purescriptLanguage from './lang/purescript.ts'
import pyconLanguage from './lang/pycon.ts'
import pytbLanguage from './lang/pytb.ts'
import pythonLanguage from './lang/python.ts'
import qLanguage from './lang/q.ts'
import qmlLanguage from './lang/qml.ts'
import qoreLanguage from './lang/qore.ts'
import qsharpLanguage from './lang/qsharp.ts'
import rLanguage from './lang/r.ts'
import racketLanguage from './lang/racket.ts'
import rakuLanguage from './lang/raku.ts'
import reasonLanguage from './lang/reason.ts'
import regexLanguage from './lang/regex.ts'
import regoLanguage from './lang/rego.ts'
import renpyLanguage from './lang/renpy.ts'
import requirementsLanguage from './lang/requirements.ts'
import rescriptLanguage from './lang/rescript.ts'
import restLanguage from './lang/rest.ts'
import ripLanguage from './lang/rip.ts'
import riscvLanguage from './lang/riscv.ts'
import roboconfLanguage from './lang/roboconf.ts'
import robotframeworkLanguage from './lang/robotframework.ts'
import rubyLanguage from './lang/ruby.ts'
import rustLanguage from './lang/rust.ts'
import sasLanguage from './lang/sas.ts'
import sassLanguage from './lang/sass.ts'
import scalaLanguage from './lang/scala.ts'
import schemeLanguage from './lang/scheme.ts'
import scssLanguage from './lang/scss.ts'
import shellSessionLanguage from './lang/shell-session.ts'
import smaliLanguage from './lang/smali.ts'
import smalltalkLanguage from './lang/smalltalk.ts'
import smartyLanguage from './lang/smarty.ts'
import smlLanguage from './lang/sml.ts'
import solidityLanguage from './lang/solidity.ts'
import solutionFileLanguage from './lang/solution-file.ts'
import soyLanguage from './lang/soy.ts'
import sparqlLanguage from './lang/sparql.ts'
import splunkSplLanguage from './lang/splunk-spl.ts'
import sqfLanguage from './lang/sqf.ts'
import sqlLanguage from './lang/sql.ts'
import squirrelLanguage from './lang/squirrel.ts'
import sshConfigLanguage from './lang/ssh-config.ts'
import stanLanguage from './lang/stan.ts'
import starlarkLanguage from './lang/starlark.ts'
import stataLanguage from './lang/stata.ts'
import stylusLanguage from './lang/stylus.ts'
import supercolliderLanguage from './lang/supercollider.ts'
import svelteLanguage from './lang/svelte.ts'
import swiftLanguage from './lang/swift.ts'
import systemdLanguage from './lang/systemd.ts'
import systemverilogLanguage from './lang/systemverilog.ts'
import t4CsLanguage from './lang/t4-cs.ts'
import t4TemplatingLanguage from './lang/t4-templating.ts'
import t4VbLanguage from './lang/t4-vb.ts'
import tapLanguage from './lang/tap.ts'
import tclLanguage from './lang/tcl.ts'
import templLanguage from './lang/templ.ts'
import textileLanguage from './lang/textile.ts'
import thriftLanguage from './lang/thrift.ts'
import tomlLanguage from './lang/toml.ts'
import tremorLanguage from './lang/tremor.ts'
import tsvLanguage from './lang/tsv.ts'
import tsxLanguage from './lang/tsx.ts'
import tt2Language from './lang/tt2.ts'
import turtleLanguage from './lang/turtle.ts'
import twigLanguage from './lang/twig.ts'
import typescriptLanguage from './lang/typescript.ts'
import typespecLanguage from './lang/typespec.ts'
import typoscriptLanguage from './lang/typoscript.ts'
import typstLanguage from './lang/typst.ts'
import unrealscriptLanguage from './lang/unrealscript.ts'
import uorazorLanguage from './lang/uorazor.ts'
import uriLanguage from './lang/uri.ts'
import vLanguage from './lang/v.ts'
import valaLanguage from './lang/vala.ts'
import vbnetLanguage from './lang/vbnet.ts'
import vbscriptLanguage from './lang/vbscript.ts'
import velocityLanguage from './lang/velocity.ts'
import verilogLanguage from './lang/verilog.ts'
import vhdlLanguage from './lang/vhdl.ts'
import vimLanguage from './lang/vim.ts'
import visualBasicLanguage from './lang/visual-basic.ts'
import vueHtmlLanguage from './lang/vue-html.ts'
import vueLanguage from './lang/vue.ts'
import vyperLanguage from './lang/vyper.ts'
import warpscriptLanguage from './lang/warpscript.ts'
import wasmLanguage from './lang/wasm.ts'
import webIdlLanguage from './lang/web-idl.ts'
import wgslLanguage from './lang/wgsl.ts'
import wikiLanguage from './lang/wiki.ts'
import wolframLanguage from './lang/wolfram.ts'
import wrenLanguage from './lang/wren.ts'
import xeoraLanguage from './lang/xeora.ts'
import xmlDocLanguage from './lang/xml-doc.ts'
import xojoLanguage from './lang/xojo.ts'
import xqueryLanguage from './lang/xquery.ts'
import yamlLanguage from './lang/yaml.ts'
import yangLanguage from './lang/yang.ts'
import zigLanguage from './lang/zig.ts'

export * from './core.ts'
export {default} from './core.ts'

register(abapLanguage)
register(abnfLanguage)
register(actionscriptLanguage)
register(adaLanguage)
register(agdaLanguage)
register(alLanguage)
register(angularHtmlLanguage)
register(angularTsLanguage)
register(antlr4Language)
register(apacheconfLanguage)
register(apexLanguage)
register(aplLanguage)
register(applescriptLanguage)
register(aqlLanguage)
register(arduinoLanguage)
register(arffLanguage)
register(armasmLanguage)
register(arturoLanguage)
register(asciidocLanguage)
register(asm6502Language)
register(asmatmelLanguage)
register(aspnetLanguage)
register(astroLanguage)
register(autohotkeyLanguage)
register(autoitLanguage)
register(avisynthLanguage)
register(avroIdlLanguage)
register(awkLanguage)
register(bashLanguage)
register(basicLanguage)
register(batchLanguage)
register(bbcodeLanguage)
register(bbjLanguage)
register(bibtexLanguage)
register(bicepLanguage)
register(birbLanguage)
register(bisonLanguage)
register(bladeLanguage)
register(bnfLanguage)
register(bqnLanguage)
register(brainfuckLanguage)
register(brightscriptLanguage)
register(broLanguage)
register(bslLanguage)
register(cLanguage)
register(c3Language)
register(caddyfileLanguage)
register(cairoLanguage)
register(cfscriptLanguage)
register(chaiscriptLanguage)
register(cilLanguage)
register(cilkcLanguage)
register(cilkcppLanguage)
register(clikeLanguage)
register(clojureLanguage)
register(cmakeLanguage)
register(cobolLanguage)
register(codeownersLanguage)
register(coffeescriptLanguage)
register(concurnasLanguage)
register(cooklangLanguage)
register(coqLanguage)
register(cppLanguage)
register(crontabLanguage)
register(crystalLanguage)
register(csharpLanguage)
register(cshtmlLanguage)
register(cspLanguage)
register(cssExtrasLanguage)
register(cssLanguage)
register(csvLanguage)
register(cudaLanguage)
register(cueLanguage)
register(cypherLanguage)
register(dLanguage)
register(dartLanguage)
register(dataweaveLanguage)
register(daxLanguage)
register(dhallLanguage)
register(diffLanguage)
register(djangoLanguage)
register(dnsZoneFileLanguage)
register(dockerLanguage)
register(dotLanguage)
register(dotenvLanguage)
register(ebnfLanguage)
register(editorconfigLanguage)
register(eiffelLanguage)
register(ejsLanguage)
register(elixirLanguage)
register(elmLanguage)
register(erbLanguage)
register(erlangLanguage)
register(etluaLanguage)
register(excelFormulaLanguage)
register(factorLanguage)
register(falseLanguage)
register(firestoreSecurityRulesLanguage)
register(fishLanguage)
register(flowLanguage)
register(fortranLanguage)
register(fsharpLanguage)
register(ftlLanguage)
register(gapLanguage)
register(gasLanguage)
register(gcodeLanguage)
register(gdscriptLanguage)
register(gdshaderLanguage)
register(gedcomLanguage)
register(gettextLanguage)
register(gherkinLanguage)
register(gitCommitLanguage)
register(gitRebaseLanguage)
register(gitLanguage)
register(gitattributesLanguage)
register(gleamLanguage)
register(glimmerJsLanguage)
register(glimmerTsLanguage)
register(glslLanguage)
register(gmlLanguage)
register(gnLanguage)
register(goModuleLanguage)
register(goTemplateLanguage)
register(goLanguage)
register(gradleLanguage)
register(graphqlLanguage)
register(groovyLanguage)
register(hackLanguage)
register(hamlLanguage)
register(handlebarsLanguage)
register(haskellLanguage)
register(haxeLanguage)
register(hclLanguage)
register(heexLanguage)
register(helmLanguage)
register(hlslLanguage)
register(hoonLanguage)
register(hpkpLanguage)
register(hstsLanguage)
register(httpLanguage)
register(ichigojamLanguage)
register(iconLanguage)
register(icuMessageFormatLanguage)
register(idrisLanguage)
register(iecstLanguage)
register(ignoreLanguage)
register(inform7Language)
register(iniLanguage)
register(ioLanguage)
register(jLanguage)
register(javaLanguage)
register(javadocLanguage)
register(javadoclikeLanguage)
register(javascriptLanguage)
register(javastacktraceLanguage)
register(jexlLanguage)
register(jinjaSqlLanguage)
register(jolieLanguage)
register(jqLanguage)
register(jsExtrasLanguage)
register(jsTemplatesLanguage)
register(jsdocLanguage)
register(jsonLanguage)
register(json5Language)
register(jsonnetLanguage)
register(jsonpLanguage)
register(jsstacktraceLanguage)
register(jsxLanguage)
register(juliaLanguage)
register(justLanguage)
register(kdlLanguage)
register(keepalivedLanguage)
register(keymanLanguage)
register(kotlinLanguage)
register(kumirLanguage)
register(kustoLanguage)
register(latexLanguage)
register(latteLanguage)
register(leanLanguage)
register(lessLanguage)
register(lilypondLanguage)
register(linkerScriptLanguage)
register(liquidLanguage)
register(lispLanguage)
register(livescriptLanguage)
register(llvmLanguage)
register(logLanguage)
register(lolcodeLanguage)
register(luaLanguage)
register(luauLanguage)
register(magmaLanguage)
register(makefileLanguage)
register(markdocLanguage)
register(markdownLanguage)
register(markoLanguage)
register(markupTemplatingLanguage)
register(markupLanguage)
register(mataLanguage)
register(matlabLanguage)
register(maxscriptLanguage)
register(mdcLanguage)
register(mdxLanguage)
register(melLanguage)
register(mermaidLanguage)
register(mesonLanguage)
register(metafontLanguage)
register(mipsasmLanguage)
register(mizarLanguage)
register(mojoLanguage)
register(mongodbLanguage)
register(monkeyLanguage)
register(moonscriptLanguage)
register(moveLanguage)
register(n1qlLanguage)
register(n4jsLanguage)
register(nand2tetrisHdlLanguage)
register(naniscriptLanguage)
register(nasmLanguage)
register(neonLanguage)
register(nevodLanguage)
register(nginxLanguage)
register(nimLanguage)
register(nixLanguage)
register(nsisLanguage)
register(nunjucksLanguage)
register(nushellLanguage)
register(objectiveCppLanguage)
register(objectivecLanguage)
register(ocamlLanguage)
register(odinLanguage)
register(openclLanguage)
register(openqasmLanguage)
register(orgLanguage)
register(ozLanguage)
register(parigpLanguage)
register(parserLanguage)
register(pascalLanguage)
register(pascaligoLanguage)
register(pcaxisLanguage)
register(peoplecodeLanguage)
register(perlLanguage)
register(phpExtrasLanguage)
register(phpLanguage)
register(phpdocLanguage)
register(pklLanguage)
register(plantUmlLanguage)
register(plsqlLanguage)
register(powerqueryLanguage)
register(powershellLanguage)
register(prismaLanguage)
register(processingLanguage)
register(prologLanguage)
register(promqlLanguage)
register(propertiesLanguage)
register(protobufLanguage)
register(pslLanguage)
register(psqlLanguage)
register(pugLanguage)
register(puppetLanguage)
register(pureLanguage)
register(purebasicLanguage)
register(purescriptLanguage)
register(pyconLanguage)
register(pytbLanguage)
register(pythonLanguage)
register(qLanguage)
register(qmlLanguage)
register(qoreLanguage)
register(qsharpLanguage)
register(rLanguage)
register(racketLanguage)
register(rakuLanguage)
register(reasonLanguage)
register(regexLanguage)
register(regoLanguage)
register(renpyLanguage)
register(requirementsLanguage)
register(rescriptLanguage)
register(restLanguage)
register(ripLanguage)
register(riscvLanguage)
register(roboconfLanguage)
register(robotframeworkLanguage)
register(rubyLanguage)
register(rustLanguage)
register(sasLanguage)
register(sassLanguage)
register(scalaLanguage)
register(schemeLanguage)
register(scssLanguage)
register(shellSessionLanguage)
register(smaliLanguage)
register(smalltalkLanguage)
register(smartyLanguage)
register(smlLanguage)
register(solidityLanguage)
register(solutionFileLanguage)
register(soyLanguage)
register(sparqlLanguage)
register(splunkSplLanguage)
register(sqfLanguage)
register(sqlLanguage)
register(squirrelLanguage)
register(sshConfigLanguage)
register(stanLanguage)
register(starlarkLanguage)
register(stataLanguage)
register(stylusLanguage)
register(supercolliderLanguage)
register(svelteLanguage)
register(swiftLanguage)
register(systemdLanguage)
register(systemverilogLanguage)
register(t4CsLanguage)
register(t4TemplatingLanguage)
register(t4VbLanguage)
register(tapLanguage)
register(tclLanguage)
register(templLanguage)
register(textileLanguage)
register(thriftLanguage)
register(tomlLanguage)
register(tremorLanguage)
register(tsvLanguage)
register(tsxLanguage)
register(tt2Language)
register(turtleLanguage)
register(twigLanguage)
register(typescriptLanguage)
register(typespecLanguage)
register(typoscriptLanguage)
register(typstLanguage)
register(unrealscriptLanguage)
register(uorazorLanguage)
register(uriLanguage)
register(vLanguage)
register(valaLanguage)
register(vbnetLanguage)
register(vbscriptLanguage)
register(velocityLanguage)
register(verilogLanguage)
register(vhdlLanguage)
register(vimLanguage)
register(visualBasicLanguage)
register(vueHtmlLanguage)
register(vueLanguage)
register(vyperLanguage)
register(warpscriptLanguage)
register(wasmLanguage)
register(webIdlLanguage)
register(wgslLanguage)
register(wikiLanguage)
register(wolframLanguage)
register(wrenLanguage)
register(xeoraLanguage)
register(xmlDocLanguage)
register(xojoLanguage)
register(xqueryLanguage)
register(yamlLanguage)
register(yangLanguage)
register(zigLanguage)
