import {defineLanguage, neutral, operand, token, word, words} from '../src/grammar/index.ts'
import {apostropheComment, number, remark, string, symbols} from './parts/basic.ts'
import {functionName, member} from './parts/context.ts'
import {call, declaredFunction, declaredType} from './parts/names.ts'
import {reserved} from './parts/reserved.ts'
import {lineContinuation} from './parts/visual-basic.ts'

/** Far fewer than Visual Basic's: a script has no types, so `Date` and `String` are functions. */
const keywords = `and byref byval call case const dim do each else elseif end eqv erase error exit explicit for goto if imp
  in is loop me mod next not on option or preserve private property public randomize redim resume select set step stop
  then to until wend while with xor`

export default defineLanguage({
  name: 'vbscript',
  aliases: ['vbs'],
  files: ['*.vbs'],
  ignoreCase: true,
  newline: neutral,
  rules: [
    apostropheComment,
    remark,
    string,
    token('datetime number', /#\d[\d /:-]*(?:[ap]m)?#/i),
    number,
    lineContinuation,
    token(null, /\[[^[\]]*\]/, {sets: operand}),
    word('keyword', {oneOf: 'get let set', before: /(?<=\bproperty \w+ )\w/i, sets: functionName}),
    word('keyword', {oneOf: 'default', before: /(?:function|property|sub)\b/i}),
    reserved('function sub', 'class new', keywords),
    words({'constant null': 'empty nothing null', builtin: 'err wscript'}, {notAfter: member}),
    word('constant', {shape: /vb[a-z]+/i, notAfter: member}),
    declaredFunction,
    declaredType,
    call,
    symbols
  ]
})
