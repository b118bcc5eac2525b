import {defineLanguage, word} from '../src/grammar/index.ts'
import {shader} from './parts/shader.ts'

const keywords = 'flat group_uniforms highp lowp mediump render_mode shader_type smooth stencil_mode varying'

const types = /bool|float|u?int|[biu]?vec[234]|mat[234]|[iu]?sampler(?:[23]D|Cube|ExternalOES)(?:Array)?/

/** What follows the colon of a uniform, or a comma after that. */
const hint = /(?:filter|hint|repeat)_\w+|source_color|instance_index/

export default defineLanguage({
  name: 'gdshader',
  files: ['*.gdshader', '*.gdshaderinc'],
  rules: shader([
    word('keyword', {oneOf: keywords}),
    word('keyword type', {shape: types}),
    word('keyword', {oneOf: 'global instance', before: /uniform\b/}),
    word('annotation builtin', {shape: hint, before: /(?<=\buniform [^:;]{1,99}:[^:;=]{1,199})/})
  ])
})
