import {defineLanguage, word} from '../src/grammar/index.ts'
import {shader} from './parts/shader.ts'

const keywords = `atomic_uint attribute bool buffer coherent double flat float highp int invariant layout lowp mediump
  patch precision readonly restrict sample smooth subroutine uint varying writeonly
  accelerationStructureEXT callableDataEXT callableDataInEXT hitAttributeEXT ignoreIntersectionEXT nonuniformEXT
  perprimitiveEXT rayPayloadEXT rayPayloadInEXT rayQueryEXT shaderRecordEXT taskPayloadSharedEXT terminateRayEXT`

const numeric = /(?:[bdiu]|[fiu](?:8|16|32|64))?(?:vec[234]|mat[234](?:x[234])?)|(?:float|u?int)\d\d?_t/

/** `texture2D` is a type in Vulkan, and a function wherever it is called. */
const texture = /[iu]?texture(?:[123]D|Cube|Buffer)(?:Rect|MS)?(?:Array)?/

const opaque =
  /[iu]?(?:(?:sampler|image)(?:[123]D|Cube|Buffer|ExternalOES)(?:Rect|MS)?(?:Array)?(?:Shadow)?|subpassInput(?:MS)?)/

const extensions = 'comp frag fsh geom glsl glslf glslv rahit rcall rchit rgen rint rmiss tesc tese vert'

export default defineLanguage({
  name: 'glsl',
  files: extensions.split(' ').map((extension) => `*.${extension}`),
  rules: shader([
    word('keyword', {oneOf: keywords}),
    word('keyword', {shape: numeric}),
    word('keyword', {shape: opaque}),
    word('keyword', {shape: texture, before: /\w/}),
    word('keyword', {oneOf: 'sampler samplerShadow', before: /\w/}),
    word('builtin', {shape: /gl_\w*/})
  ])
})
