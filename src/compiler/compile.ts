// Makes a program of a grammar. A state is compiled when it is first entered, and a rule when it is first tried.
import {type Context, neutral, operand, unchanged} from '../grammar/context.ts'
import {flatten} from '../grammar/flatten.ts'
import type {Language, Pattern, Rule, State} from '../grammar/types.ts'
import type {Contexts, Head, LoadedRule, LoadedState, Machine, Program} from '../lexer/program.ts'
import {compilePattern} from './patterns.ts'

export const compile: Program = (machine, language) => createCompiler(machine, language)(language)

/** Makes a function that compiles a language's states. A context is the bit at its index in `contexts`, which grows. */
export function createCompiler(
  machine: Machine,
  language: Language,
  contexts: Context[] = [neutral, operand]
): (state: State) => LoadedState {
  const states = new WeakMap<State, LoadedState>()
  const heads = new WeakMap<Rule, Head>()
  const rules = new WeakMap<Rule, LoadedRule>()
  const compiled = (pattern: Pattern, mayAnchor = false) => compilePattern(pattern, language.ignoreCase, mayAnchor)
  const stateOf = (state: State) => once(states, state, compileState)

  function bitsOf(given: Context | readonly Context[] | undefined): Contexts {
    if (!given || given === unchanged) return 0
    if (typeof given === 'object') return given.reduce((bits: Contexts, context) => bits | bitsOf(context), 0)
    if (!contexts.includes(given)) contexts.push(given)
    return 1 << contexts.indexOf(given)
  }

  function headOf({words, match}: Rule): Head {
    if (!words) return compiled(match as Pattern, true)
    return {words: words === true || words.trim().replace(/\s+/g, ' ')}
  }

  function compileState(state: State): LoadedState {
    const list = flatten(state.rules)
    return machine.state({
      type: state.type,
      line: Boolean(state.line),
      interrupts: Boolean(state.interrupts),
      transparent: state.transparent ?? Boolean(state.type?.includes('comment')),
      newline: bitsOf(state.newline),
      begin: bitsOf((state as Language).begin ?? state.newline ?? neutral),
      embed: state.embed,
      guest: state.guest,
      word: list.some((rule) => rule.words)
        ? compiled((state.word ?? language.word) as Pattern).automaton()
        : undefined,
      heads: list.map((rule) => once(heads, rule, headOf)),
      ruleAt: (index) => once(rules, list[index], compileRule),
      source: state
    })
  }

  function compileRule(rule: Rule): LoadedRule {
    const {enter, reads} = rule
    const match = rule.match ? compiled(rule.match, true) : undefined
    const isDynamic = typeof enter === 'function'
    return machine.rule({
      type: rule.type,
      within: rule.within,
      isWord: Boolean(rule.words),
      match: match?.automaton(),
      isAnchored: Boolean(match?.isAnchored),
      before: rule.before ? compiled(rule.before).automaton() : undefined,
      after: (bitsOf(rule.after) || -1) & ~bitsOf(rule.notAfter),
      sets: bitsOf(rule.sets ?? defaultContext(rule)),
      leave: Number(rule.leave ?? 0),
      enter: enter && ((groups) => stateOf(isDynamic ? enter(...(reads?.(...groups) ?? groups)) : enter)),
      isDynamic,
      inside: Boolean(rule.inside),
      nextLine: Boolean(rule.nextLine),
      joins: Boolean(rule.joins),
      outputs: Boolean(rule.outputs),
      source: rule
    })
  }

  return stateOf
}

function once<Key extends object, Value>(known: WeakMap<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  return known.get(key) ?? (known.set(key, make(key)).get(key) as Value)
}

function defaultContext({type, words, enter, nextLine}: Rule): Context {
  const last: string = (Array.isArray(type) ? type.findLast(Boolean) : type) ?? ''
  if (last.includes('comment')) return unchanged
  if ((enter && !nextLine) || last.includes('keyword') || last.includes('operator') || last.includes('punctuation'))
    return neutral
  return last || words ? operand : unchanged
}
