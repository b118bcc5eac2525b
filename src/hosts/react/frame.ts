import type {ReactElement, ReactNode} from 'react'
import {createElement} from '../../block/elements.ts'
import {blockLookOf, cssOf} from '../../themes/inline.ts'
import {renderElement} from './elements.ts'
import type {Props} from './props.ts'

/** Code that is no fence's. Both elements name the language, since Prism's themes style both by that class. */
export function renderFrame({language, languageClass, palette, pre}: Props, content: ReactNode): ReactElement {
  const className = [languageClass]
  const properties = palette ? {className, style: cssOf(blockLookOf(palette, language))} : {className}
  const code = renderElement(createElement('code', {className}, ''), undefined, content)
  return renderElement(createElement('pre', properties, ''), undefined, code, pre)
}
