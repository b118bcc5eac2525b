import type {Root} from 'hast'
import {refractor as peer} from 'refractor'
import {typeError} from '../../errors/type-error.ts'
import type {Language} from '../../grammar/types.ts'
import {type Engine, loadGrammar, type PrismGrammar, type PrismSyntax} from './grammar.ts'
import {writeTokens} from './tokens.ts'

export interface FromPrismOptions {
  /** The language's name. If the grammar defines several languages, it picks the one of this name. */
  name?: string
  /** The real refractor, for a program in which that name stands for hastlight. */
  refractor?: object
}

/**
 * Makes a language that `register` accepts from a Prism grammar. It runs on refractor, at refractor's speed.
 *
 * @example register(fromPrism((Prism) => { Prism.languages.todo = {tag: /@\w+/} }))
 */
export function fromPrism(syntax: PrismSyntax, options: FromPrismOptions = {}): Language {
  if (typeof syntax !== 'function') throw typeError('function', 'syntax', syntax)
  const {name: wanted, refractor = peer} = options
  if (wanted !== undefined && typeof wanted !== 'string') throw typeError('string', 'name', wanted)
  const grammar = loadGrammar(engineOf(refractor), syntax, wanted)
  const name = wanted || grammar.name
  const isMain = !wanted || !syntax.displayName || syntax.displayName === grammar.name
  const declared = isMain ? [syntax.displayName ?? [], syntax.aliases ?? []].flat() : []
  const isRenamed = name !== grammar.name
  return {
    name,
    displayName: name,
    // A language is renamed to stand beside another, so it must not take that one's names.
    aliases: isRenamed ? [] : [...new Set([...declared, ...grammar.aliases])].filter((alias) => alias !== name),
    tokenize: (text) => writeTokens(treeOf(grammar, text), text)
  }
}

function engineOf(refractor: object): Engine {
  if ('highlightToHtml' in Object(refractor)) {
    throw new Error(
      '`fromPrism` needs the real refractor, but `refractor` is hastlight here: install it under another name ' +
        '(`npm install real-refractor@npm:refractor@5`) and pass it in, as `fromPrism(syntax, {refractor})`'
    )
  }
  const isRefractor = ['hooks', 'languages', 'registered'].every((member) => member in Object(refractor))
  if (!isRefractor) throw typeError('Refractor', 'refractor', refractor)
  return refractor as Engine
}

/** Prism recurses as deep as the code nests. Code that overflows the stack stays plain, as any string highlights. */
function treeOf(grammar: PrismGrammar, text: string): Root {
  try {
    return grammar.highlight(text)
  } catch (error) {
    if (!/call stack size|too much recursion/.test(String(error))) throw error
    return {type: 'root', children: []}
  }
}
