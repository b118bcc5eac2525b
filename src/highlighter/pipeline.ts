import {typeError} from '../errors/type-error.ts'
import {lex} from '../lexer/lexer.ts'
import {type Finder, startOf} from '../lexer/stack.ts'
import {type Tokens, withTokens} from '../lexer/tokens.ts'
import {createBudget, DEFAULT_LIMIT} from '../render/budget.ts'
import {type ClassTable, createClassTable} from '../render/classes.ts'
import {findLanguage, getLanguage, type Registry} from './registry.ts'

export interface HighlighterOptions {
  /** The most characters that one call takes. The default is 8,000,000. More also raises the limit on memory. */
  maxLength?: number
  /** Goes before every class name, for pages where `.tag` or `.number` already mean something. */
  prefix?: string
}

/** All that one highlighter needs on the way from text to output. */
export interface Pipeline {
  classes: ClassTable
  languages: Registry
  find: Finder
  maxLength: number
  /** The bytes that one output may take. */
  limit: number
}

const DEFAULT_LENGTH = 8_000_000

export function createPipeline(languages: Registry, maxLength = DEFAULT_LENGTH, prefix = ''): Pipeline {
  const limit = DEFAULT_LIMIT * Math.max(1, maxLength / DEFAULT_LENGTH)
  return {languages, find: (name) => findLanguage(languages, name), maxLength, limit, classes: createClassTable(prefix)}
}

/** Makes an output. The tokens are only lent to it. */
export type Writer<Result> = (tokens: Tokens, classes: ClassTable) => Result

/** Lexes a whole text and hands its tokens to a writer. */
export function run<Result>(pipeline: Pipeline, value: string, name: string, writer: Writer<Result>): Result {
  if (typeof value !== 'string') throw typeError('string', 'value', value)
  const language = getLanguage(pipeline.languages, name)
  checkLength(value, pipeline)
  const write = (tokens: Tokens) => writer(tokens, pipeline.classes)
  const budget = createBudget(pipeline.limit)
  return language.tokenize
    ? withTokens(value, () => language.tokenize?.(value), write, budget)
    : lex(startOf(language, pipeline.find), value, write, budget)
}

export function checkLength({length}: string, {maxLength}: Pipeline): void {
  if (length > maxLength) {
    throw new RangeError(
      `Length ${length} is over \`maxLength\` ${maxLength}: use \`createHighlightStream\` from \`hastlight/stream\``
    )
  }
}
