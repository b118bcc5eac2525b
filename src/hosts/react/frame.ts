import type {ReactElement, ReactNode} from 'react'
import {createElement} from '../../block/elements.ts'
import {blockLookOf, cssOf} from '../../themes/inline.ts'
import type {Rendering} from './code-element.ts'
import {renderElement} from './elements.ts'

/** Code that is no fence's. Both elements name the language, since Prism's themes style both by that class. */
export function renderFrame(rendering: Rendering, content: ReactNode): ReactElement {
  const {language, languageClass, palette} = rendering.props
  const className = [languageClass]
  const properties = palette
    ? {className, tabIndex: 0, style: cssOf(blockLookOf(palette, language))}
    : {className, tabIndex: 0}
  const code = renderElement(createElement('code', {className}, ''), undefined, content, rendering)
  return renderElement(createElement('pre', properties, ''), undefined, code, rendering)
}
