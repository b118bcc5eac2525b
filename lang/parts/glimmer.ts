import {quoted, type Rules, word} from '../../src/grammar/index.ts'
import {attributes, insideTag, rawText, startTag, tag} from './tags.ts'

const literal = quoted('`', {type: 'template-string string', multiline: true, embed: 'handlebars', leave: true})

/** What Glimmer adds to a script: Handlebars in a `<template>` element, or in a literal with the tag `hbs`. */
export const glimmerTemplates: Rules = [
  startTag(/template/, insideTag(attributes, rawText('template', 'handlebars'))),
  tag(/<\/template(?![^\s>])/, insideTag([])),
  word('function', {oneOf: 'hbs', before: '`', enter: {rules: literal}})
]
