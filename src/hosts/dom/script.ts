// What dom.global.js does when its tag is read.
import {parseFence} from '../../block/fence.ts'
import type {BlockOptions} from '../../block/options.ts'
import type {Guess} from '../../detect/sure-guess.ts'
import {addCopyButtons} from './copy-buttons.ts'
import {codesIn, languageOf, preOf} from './find.ts'
import {highlightAll} from './highlight-all.ts'

type ScriptOptions = BlockOptions | (Omit<BlockOptions, 'guess'> & {guess: boolean})

export function start(script: HTMLOrSVGScriptElement | null): void {
  Object.assign(globalThis, {hastlight: {addCopyButtons, highlightAll}})
  if (script?.hasAttribute('data-manual')) return
  const options = optionsOf(script?.dataset.options ?? '{}')
  const highlight = () => highlightPage(options, (script as HTMLScriptElement | null)?.src)
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', highlight)
  else highlight()
}

/**
 * JSON has no functions, so there `guess` is a switch, and the model comes from beside the script, at `base`. If it
 * cannot be fetched, the page is still done without it.
 */
async function highlightPage(options: ScriptOptions | null, base: string | undefined): Promise<void> {
  if (typeof options?.guess !== 'boolean') return highlightAll(document, options as BlockOptions | null)
  const isNeeded = options.guess && codesIn(document).some(lacksLanguage)
  let guess: Guess | undefined
  try {
    if (isNeeded) guess = (await import(new URL('guess.js', base).href)).guessLanguage
  } finally {
    await highlightAll(document, {...options, guess})
  }
}

/** A class such as `language-{1}` holds only meta. */
const lacksLanguage = (code: Element): boolean => Boolean(preOf(code)) && !parseFence(languageOf(code), '').language

function optionsOf(json: string): ScriptOptions | null {
  try {
    return JSON.parse(json)
  } catch (cause) {
    throw new SyntaxError(`Expected JSON in the \`data-options\` of hastlight's script, got \`${json}\``, {cause})
  }
}
