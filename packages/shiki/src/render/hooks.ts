import {transformerDecorations} from '@shikijs/core'
import type {ShikiTransformer, TransformerOptions} from '@shikijs/types'

const decorations = /* @__PURE__ */ transformerDecorations()

/** The transformers in the order in which they run. */
export function transformersOf({transformers}: TransformerOptions): ShikiTransformer[] {
  const first: ShikiTransformer[] = []
  const usual: ShikiTransformer[] = []
  const last: ShikiTransformer[] = []
  for (const each of transformers ?? [])
    (each.enforce === 'pre' ? first : each.enforce === 'post' ? last : usual).push(each)
  return first.concat(decorations, usual, last)
}

export function hooksOf<Name extends keyof ShikiTransformer>(
  transformers: readonly ShikiTransformer[],
  name: Name
): NonNullable<ShikiTransformer[Name]>[] {
  const hooks: NonNullable<ShikiTransformer[Name]>[] = []
  for (const {[name]: hook} of transformers) if (hook) hooks.push(hook)
  return hooks
}

/** Hands a value from hook to hook. One that returns nothing has left it, or changed it in place. */
export function runHooks<Context, Value, Rest extends unknown[]>(
  hooks: readonly ((this: Context, value: Value, ...rest: Rest) => unknown)[],
  context: Context,
  value: Value,
  ...rest: Rest
): Value {
  let result = value
  for (const hook of hooks) result = (hook.call(context, result, ...rest) as Value) || result
  return result
}
