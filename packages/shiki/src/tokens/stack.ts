import type {StateStack} from '@shikijs/vscode-textmate'
import {createStateComparer} from '../../../../src/lexer/equality.ts'
import type {LexerState, Scope} from '../../../../src/lexer/stack.ts'
import {styles} from '../../../../src/lexer/styles.ts'
import type {Route} from '../highlighter/routes.ts'
import {type Place, placeWithin, scopesAt, startOf} from './places.ts'

/** How `GrammarState.getScopes` reads a stack: from the innermost scope out. */
interface ScopeChain {
  readonly nameScopesList: {scopeName: string}
  readonly parent: ScopeChain | undefined
}

/** Our lexer's state between two lines, in the place of TextMate's. */
export class LexerStack implements StateStack, ScopeChain {
  declare _stackElementBrand: undefined
  readonly route: Route
  readonly state: LexerState

  constructor(route: Route, state: LexerState) {
    this.route = route
    this.state = state
  }

  get depth(): number {
    return this.state.frame.depth
  }

  get nameScopesList(): ScopeChain['nameScopesList'] {
    return this.#chain().nameScopesList
  }

  get parent(): ScopeChain | undefined {
    return this.#chain().parent
  }

  clone(): StateStack {
    return this
  }

  equals(other: StateStack): boolean {
    return other instanceof LexerStack && createStateComparer()(this.state, other.state)
  }

  #chain(): ScopeChain {
    const start = startOf(this.route.language.name)
    const placeOf = ({parent, style}: Scope): Place =>
      parent ? placeWithin(placeOf(parent), styles[style].split(' ')) : start
    const {scope} = this.state.frame
    const inner = scope.parent ? scopesAt(placeOf(scope)).slice(1) : []
    const root: ScopeChain = {nameScopesList: {scopeName: this.route.scopeName}, parent: undefined}
    return inner.reduce((parent, scopeName) => ({nameScopesList: {scopeName}, parent}), root)
  }
}
