import {defineLanguage} from '../src/grammar/index.ts'
import css from './css.ts'
import {vueRules} from './parts/vue.ts'
import typescript from './typescript.ts'

/** The content of a Vue component's template. */
export default defineLanguage({name: 'vue-html', uses: [css, typescript], rules: vueRules})
