import {defineLanguage} from '../src/grammar/index.ts'
import css from './css.ts'
import {customBlock} from './parts/component.ts'
import {vueRules} from './parts/vue.ts'
import typescript from './typescript.ts'

/** Examples show elements outside a template too, so a custom block is known by its name or by its language. */
const customBlocks = [
  // With a `path`, it is the component of that name.
  customBlock(/(?:i18n|route)(?![^<>]*[\s:]path=)/, 'json'),
  customBlock(/docs/, 'markdown'),
  customBlock(/graphql|gql|page-query|static-query/, 'graphql'),
  customBlock(
    /custom(?:\d*|-block)|(?!template|script)[a-z][\w-]*(?= lang=["']?(?:graphql|json|markdown|md|toml|ya?ml))/
  )
]

export default defineLanguage({
  name: 'vue',
  files: ['*.vue'],
  uses: [css, typescript],
  rules: [customBlocks, vueRules]
})
