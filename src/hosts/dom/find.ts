/// <reference lib="dom" preserve="true" />
import {isLanguageClass} from '../../block/fence.ts'
import {typeError} from '../../errors/type-error.ts'

/** Each `code` in a root, which may itself be one. */
export function codesIn(root: ParentNode): HTMLElement[] {
  if (typeof root?.querySelectorAll !== 'function') throw typeError('Document | Element', 'root', root)
  return (root as Element).localName === 'code' ? [root as HTMLElement] : [...root.querySelectorAll('code')]
}

export function preOf({parentElement}: Element): HTMLElement | undefined {
  return parentElement?.localName === 'pre' ? parentElement : undefined
}

/** Reading the attribute is several times as fast as going through `classList`. */
export function classesOf(element: Element | null | undefined): string[] {
  return [...new Set(element?.getAttribute('class')?.match(/[^\t\n\f\r ]+/g))]
}

/** What stands before a name in one of an element's classes, if any ends with it. */
export function prefixBefore(name: string, element: Element | null | undefined): string | undefined {
  return classesOf(element)
    .find((each) => each.endsWith(name))
    ?.slice(0, -name.length)
}

/** What follows `language-` in a class of a `code`, or else of its `pre`. */
export function languageOf(code: Element): string {
  return [...classesOf(code), ...classesOf(preOf(code))].find(isLanguageClass)?.slice('language-'.length) ?? ''
}
